"""A slow cell holds up no other, and no commit."""
import random
import time
from pathlib import Path

import pytest

from harness import ectors, running, sql, wait_until

HANG = 'system("sleep 1000")'


def logged(path):
    return [int(line) for line in Path(path).read_text().split()] if Path(path).exists() else []


def stored(column):
    return {k for k, in sql("curves.db", f"SELECT k FROM annotated WHERE {column} NOT NULL")}


@pytest.mark.parametrize("seed, threads", [(1, 1), (2, 2), (3, 3), (4, 8)])
def test_a_kill_among_slow_cells_loses_none_that_had_finished(seed, threads):
    generator = random.Random(seed)
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:20000")
    slow = sorted(generator.sample(range(1, 20001), 100))
    noted = f'v=if(setsearch({slow}, k), system("sleep 3")); write("finished", k); k'
    with running("annotate", "--gp", noted, "--threads", threads) as process:
        wait_until(Path("finished").exists)
        time.sleep(4 * generator.random())
        finished = logged("finished")
        time.sleep(2)
        process.kill()
    assert finished and set(finished) <= stored("v") and len(stored("v")) < 20000
    assert sql("curves.db", "SELECT count(*) FROM annotated WHERE v != k") == [(0,)]


def test_slow_cells_run_side_by_side_and_each_cell_runs_once():
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:20000")
    slow = [9000, 9001, 9002, 9500, 19999]
    noted = f'v=write("begun", k); if(setsearch({slow}, k), {HANG}); k'
    with running("annotate", "--add", "root_number", "--gp", noted, "--gp", "w=k", "--threads", 6,
                 "--seconds", 1000):
        wait_until(Path("begun").exists)
        wait_until(lambda: len(stored("v")) == 19995 and len(stored("w")) == 20000)
    assert sorted(logged("begun")) == list(range(1, 20001)) and len(stored("root_number")) == 20000


def test_a_slow_quantity_of_our_own_holds_back_no_cell():
    # The descent takes many seconds for each curve with a = 1, and those come last.
    ectors("sweep", "--curve", "y^2=x(x-1)(x-k-a*2^130)", "--range", "a=0:1", "--range", "k=2:101")
    with running("annotate", "--add", "rank_upper", "--threads", 1):
        wait_until(lambda: sql("curves.db", "SELECT 1 FROM sqlite_master WHERE name = 'annotated'"))
        wait_until(lambda: len(stored("rank_upper")) == 100)
        assert sql("curves.db", "SELECT count(rank_upper) FROM annotated WHERE a = 1") == [(0,)]
