"""Checks that CI runs briefly and scripts/long-check runs at length."""
import random
import subprocess
import time
from pathlib import Path

from harness import PROGRAM, as_csv, digest, ectors, gp, running


def survive_kills(command_for, kills, seed):
    """Kills the command at seeded moments, resuming each time, and compares with a clean run."""
    start = time.monotonic()
    ectors(*command_for("clean.db"))
    duration = time.monotonic() - start
    clean = digest("clean.db")
    generator = random.Random(seed)
    while kills > 0:
        for _ in range(min(kills, 3)):
            with running(*command_for("killed.db")) as process:
                try:
                    assert process.wait(duration * generator.random()) == 0
                    break
                except subprocess.TimeoutExpired:
                    kills -= 1
        if Path("killed.db").exists():
            check = subprocess.run([PROGRAM, "verify", "killed.db", "--sample", "1000"],
                                   capture_output=True, text=True)
            assert check.returncode == 0 or "it is empty" in check.stderr
        ectors(*command_for("killed.db"))
        assert digest("killed.db") == clean
        assert [path.name for path in Path().glob("killed.db*")] == ["killed.db"]
        Path("killed.db").unlink()


def kill_sweeps(options, kills):
    survive_kills(lambda path: ["sweep", *options.split(), "--db", path], kills, seed=1)


def kill_merges(options, kills):
    shards = [f"{i}.db" for i in range(3)]
    for i, shard in enumerate(shards):
        ectors("sweep", *options.split(), "--shard", f"{i}/3", "--db", shard)
    survive_kills(lambda path: ["merge", path, *shards], kills, seed=2)


def compare_with_cremona(last_conductor, change="e[2]"):
    """Returns the number of curves, each of which `batch` must answer as PARI does."""
    lines = gp(f'forell(e, 1, {last_conductor}, my(c = {change}); '
               'print(e[1], " ", c, "|", structure(c)))')
    Path("curves.txt").write_text("".join(line.split("|")[0] + "\n" for line in lines))
    found = [(row["label"], row["structure"]) for row in as_csv("batch", "curves.txt")]
    assert found == [(line.split()[0], line.split("|")[1].replace(" ", "")) for line in lines]
    return len(found)
