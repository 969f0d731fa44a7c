"""The program under limits on files, memory and threads."""
import os
import resource
from pathlib import Path

import pytest
from harness import SANITIZED, as_csv, as_json, counts_in, ectors, limited, reference_counts

limits_memory = pytest.mark.skipif(SANITIZED, reason="the sanitizers reserve terabytes")


@pytest.mark.parametrize("name", ["good.png", "good.svg", "good.pdf"])
def test_a_picture_that_does_not_fit_leaves_the_old_one(box, name):
    Path(name).write_text("the old picture")
    error = ectors("plot", box, "-o", name, status=1,
                   preexec_fn=limited(resource.RLIMIT_FSIZE, 8192)).stderr
    assert f"cannot write {name}" in error
    assert Path(name).read_text() == "the old picture" and os.listdir() == [name]


def test_a_new_picture_keeps_the_link_and_the_mode_of_the_old(box):
    Path("real.svg").write_text("old")
    os.chmod("real.svg", 0o640)
    os.symlink("real.svg", "link.svg")
    ectors("plot", box, "-o", "link.svg")
    assert os.path.islink("link.svg") and "</svg>" in Path("real.svg").read_text()
    assert os.stat("real.svg").st_mode & 0o777 == 0o640


def test_factoring_needs_no_folder(tmp_path):
    os.mkdir("gone")
    os.chdir("gone")
    os.rmdir(tmp_path / "gone")
    assert as_json("rank", 7085372696183548734796663, 0)["lower"] == 0


@limits_memory
@pytest.mark.parametrize("command", ["sweep", "census"])
def test_too_many_threads_for_the_address_space(command):
    rows = as_csv(command, "--bound", "1e5", "--threads", 64,
                  preexec_fn=limited(resource.RLIMIT_AS, 400_000 * 1024))
    assert counts_in(rows) == reference_counts("--bound 100000")


@limits_memory
def test_threads_that_cannot_start():
    # Each thread's stack is as large as the limit on the first one's, and this is past any memory.
    rows = as_csv("sweep", "--bound", "1e4", "--threads", 4,
                  preexec_fn=limited(resource.RLIMIT_STACK, 1 << 45))
    assert counts_in(rows) == reference_counts("--bound 10000")


@limits_memory
def test_running_out_of_memory_is_a_failure_with_a_message():
    error = ectors("list", "--bound", "1e9", "--group", "trivial", status=1,
                   preexec_fn=limited(resource.RLIMIT_DATA, 30_000_000)).stderr
    assert "out of memory" in error
