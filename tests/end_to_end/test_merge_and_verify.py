"""Shards, merges, and the damage that verify must catch."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import BUILD, ROOT, digest, ectors, messages, sql


def shard(i):
    ectors("sweep", "--bound", 1000, "--shard", f"{i}/3", "--db", f"{i}.db")
    return f"{i}.db"


def test_a_merge_names_what_is_missing_and_counts_repeats_once(box):
    warning = ectors("merge", "out.db", shard(0), shard(2), "0.db").stderr
    missing = re.findall(r"--a \S+ --b \S+", warning)
    assert "only partly covers" in warning and missing
    for region in missing:
        ectors("sweep", *region.split(), "--db", "rest.db")
    assert not messages(ectors("merge", "out.db", "rest.db", shard(1), "out.db"))
    assert digest("out.db") == digest(box)


def test_the_documented_gnu_parallel_line_works(box):
    line = re.search(r"^parallel .*\n.*merge.*", (ROOT / "docs" / "cluster.md").read_text(), re.M)
    subprocess.run(line.group().replace("1e6", "1000"), shell=True, check=True,
                   env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}", "HOME": os.getcwd()})
    assert digest("curves.db") == digest(box)


@pytest.mark.parametrize("damage, cause", [
    ("UPDATE higher_torsion SET y1 = -y1 WHERE a = -43 AND b = 166", "the curve [-43,166]"),
    ("DELETE FROM higher_torsion WHERE a = -43", "disagree with its counts")])
def test_inputs_that_disagree_are_refused(box, damage, cause):
    shutil.copy(box, "bad.db")
    sql("bad.db", damage)
    assert cause in ectors("merge", "out.db", box, "bad.db", status=1).stderr
    assert not Path("out.db").exists()


def test_inputs_that_store_different_rows_are_refused(box):
    ectors("sweep", "--bound", 5, "--store", "all")
    assert "--store" in ectors("merge", "out.db", box, "curves.db", status=2).stderr


@pytest.mark.parametrize("damage, finding", [
    ("DELETE FROM order_two WHERE a = 0 AND b = 8", "the count of Z/2 is 17445"),
    ("UPDATE order_two SET x = x + 1 WHERE a = 0 AND b = 8", "[0,8] has a generator"),
    ("UPDATE higher_torsion SET x1 = 0, y1 = 1 WHERE a = 0 AND b = 1", "[0,1] has a generator"),
    ("UPDATE higher_torsion SET x2 = x1 WHERE a = -4 AND b = 0", "[-4,0] has a generator"),
    ("UPDATE order_two SET x = 9223372036854775807 WHERE a = 0", "has a generator"),
    ("UPDATE order_two SET x = 'two' WHERE a = 0", "not an integer"),
    ("UPDATE order_two SET reduction = reduction + 1 WHERE a = 0 AND b = 8", "[0,8] has a row"),
    ("UPDATE higher_torsion SET structure = '[11]' WHERE a = -43", "does not describe a group"),
    ("UPDATE counts SET count = count + 1 WHERE structure = '[]'", "the count of trivial"),
    ("UPDATE counts SET minimal_count = 0 WHERE structure = '[7]'", "minimal count of Z/7"),
    ("INSERT INTO order_two VALUES (2000, 0, 32, 0)", "[2000,0] lies outside"),
    ("INSERT INTO coverage VALUES (0, 0, 0, 0)", "overlap"),
    ("UPDATE coverage SET b_max = 1001", "the count of trivial")])
def test_verify_catches(box, damage, finding):
    shutil.copy(box, "bad.db")
    sql("bad.db", damage)
    result = ectors("verify", "bad.db", "--sample", 100, status=1)
    assert finding in result.stdout + result.stderr


@pytest.mark.parametrize("engine, other",
                         [("sieve", "parametrization"), ("parametrization", "sieve")])
def test_the_other_engine_and_the_sample_catch_a_loss_that_the_counts_hide(engine, other):
    ectors("sweep", "--bound", 100, "--engine", engine)
    assert f"the {other} engine" in ectors("verify", "curves.db", "--full").stdout
    sql("curves.db", "DELETE FROM order_two WHERE a = 0 AND b = 8")
    for structure, change in [("[2]", -1), ("[]", 1)]:
        sql("curves.db", f"UPDATE counts SET count = count + {change}, "
                         f"minimal_count = minimal_count + {change} "
                         f"WHERE structure = '{structure}'")
    ectors("verify", "curves.db", "--sample", 0)
    for options in [["--full", "--sample", 0], []]:
        assert "[0,8] has torsion Z/2 but no row" in \
            ectors("verify", "curves.db", *options, status=1).stdout


def test_verify_catches_a_ruined_page(box):
    ruined = bytearray(box.read_bytes())
    ruined[-5000:] = b"\xff" * 5000
    Path("bad.db").write_bytes(ruined)
    result = ectors("verify", "bad.db", status=1)
    assert "FAILED" in result.stdout or "malformed" in result.stderr
