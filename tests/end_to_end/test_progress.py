"""No command waits in silence. The benchmark, not these tests, shows how soon it speaks."""
import contextlib
import os
import pty
import re
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from harness import PROGRAM, ectors, running, wait_until

WORKING = r"still working, after [\d.]+ s"
SLOW = 'v=system("sleep 100")'


@contextlib.contextmanager
def on_a_terminal(*words, streams):
    """Gives the descriptor of the screen and the keyboard."""
    screen, terminal = pty.openpty()
    with subprocess.Popen([PROGRAM, *map(str, words)], **dict.fromkeys(streams, terminal)) as child:
        os.close(terminal)
        try:
            yield screen
        finally:
            child.kill()
    os.close(screen)


def read_until(screen, ending):
    shown = b""
    while ending not in shown:
        shown += os.read(screen, 1 << 16)
    return shown.decode()


def first_match(process, pattern):
    return next(line for line in process.stderr if re.search(pattern, line))


@pytest.mark.parametrize("words", [
    ["query", ":memory:", "SELECT count(*) FROM curves_with('trivial', '1e14')"],
    ["curve", 0, 1, "--gp", SLOW], ["batch", "in.txt", "--gp", SLOW],
    ["list", "--bound", 5, "--group", 2, "--gp", SLOW], ["rank", 1, "10^90+7"]],
    ids=lambda words: words[0])
def test_with_no_share_known_a_command_says_that_it_works_and_ctrl_c_ends_it(words):
    Path("in.txt").write_text("[0,1]\n")
    with running(*words) as process:
        assert re.fullmatch(f"ectors: {WORKING}\n", process.stderr.readline())
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130


@pytest.mark.parametrize("command", ["batch", "export"])
def test_the_share_is_shown_where_it_is_known(command, box):
    Path("in.txt").write_text("".join(f"[{a},1]\n" for a in range(-1000, 0)))
    words = ["in.txt"] if command == "batch" else [box, "--to", "csv"]
    with running(command, *words, "--gp", f"v=if(E.a4 > -900, {SLOW[2:]})") as process:
        share = re.search(r"(\d+)% done", first_match(process, "%"))[1]
    assert 1 <= int(share) <= 10


def test_quiet_is_silent():
    assert ectors("curve", 0, 1, "--gp", 'v=system("sleep 2.5")', "--quiet").stderr == ""


def test_a_terminal_gets_a_status_that_the_answer_replaces():
    with on_a_terminal("curve", 0, 1, "--gp", 'v=system("sleep 3")',
                       streams=["stdout", "stderr"]) as screen:
        shown = read_until(screen, b"Z/6")
    assert re.match(rf"(\r{WORKING}\x1b\[K)+\r\x1b\[K\w", shown)


def test_nothing_interrupts_a_user_who_types():
    with on_a_terminal("batch", "-", "--gp", 'v=system("sleep 2.5")',
                       streams=["stdin", "stdout", "stderr"]) as screen:
        os.write(screen, b"[0,1]\n\x04\x04")
        assert "working" not in read_until(screen, b"[6]")


def test_ctrl_c_ends_a_writer_that_is_stuck_in_one_step():
    # The first gp is the real one. The expression ends it, and its successor never starts to work.
    Path("gp").write_text('#!/bin/sh\n[ -e ran ] && touch stuck && exec sleep 100\n'
                          f'touch ran; exec "{shutil.which("gp")}" "$@"\n')
    Path("gp").chmod(0o755)
    ectors("sweep", "--bound", 5)
    with running("annotate", "--gp", "v=quit()", "--threads", 1,
                 env={**os.environ, "PATH": f"{os.getcwd()}:{os.environ['PATH']}"}) as process:
        wait_until(Path("stuck").exists)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
        assert "run the same command again" in process.stderr.read()
    ectors("verify", "curves.db")
