"""A database that one user writes and another reads."""
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from harness import PROGRAM, sql

pytestmark = pytest.mark.skipif(os.geteuid() != 0, reason="only root can act as two users")
OWNER, GUEST = 60001, 60002


@pytest.fixture(autouse=True)
def in_the_owners_folder():
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        shutil.copy(PROGRAM, folder)
        os.mkdir(f"{folder}/data")
        os.chown(f"{folder}/data", OWNER, OWNER)
        os.chdir(f"{folder}/data")
        run(OWNER, "sweep --bound 3000")
        yield


def start(user, words):
    return subprocess.Popen(["../ectors", *words.split()], user=user, group=user, extra_groups=[],
                            umask=0o022, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def run(user, words, status=0):
    process = start(user, words)
    output, error = process.communicate()
    assert process.returncode == status, error
    return error if status else output


def test_a_file_that_changes_under_an_unlocked_reader_is_refused():
    sql("curves.db", "PRAGMA journal_mode = WAL")
    assert run(GUEST, "stats curves.db") == run(0, "census --bound 3000")
    with start(GUEST, "export curves.db --to csv") as export:
        export.stdout.readline()  # It now waits on a full pipe.
        run(OWNER, "sweep --bound 4000")
        error = export.communicate()[1]
    assert export.returncode == 1 and "changed while it was read" in error


def test_a_guest_reads_whole_states_during_a_sweep():
    with start(OWNER, "sweep --bound 1e6") as sweep:
        try:
            totals = set()
            while len(totals) < 2:
                if os.path.exists("curves.db-shm"):
                    counted, stored = run(GUEST, "query curves.db --format csv "
                                          "SELECT(sum(count)),(SELECT(count(*))FROM[torsion])"
                                          "FROM[counts]WHERE(id>0)").split()[-1].split(",")
                    assert counted == stored
                    totals.add(stored)
                assert sweep.poll() is None
        finally:
            sweep.kill()


def test_a_guest_leaves_nothing_that_locks_the_owner_out():
    sql("curves.db", "PRAGMA journal_mode = WAL")
    os.chmod(".", 0o1777)
    run(GUEST, "stats curves.db")
    assert os.listdir() == ["curves.db"]
    run(OWNER, "sweep --bound 3001")


def test_what_may_not_be_written_is_named():
    os.chmod(".", 0o555)
    assert "may not write the folder" in run(OWNER, "sweep --bound 3001", status=1)
    os.chmod(".", 0o755)
    sql("curves.db", "PRAGMA journal_mode = WAL")
    Path("curves.db-shm").write_bytes(bytes(32768))
    os.chown("curves.db-shm", GUEST, GUEST)
    assert "curves.db-shm" in run(OWNER, "sweep --bound 3001", status=1)
