"""This checkout against a release. scripts/compare-release runs it."""
import json
import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from harness import PROGRAM, csv_rows, digest, sql, vector_targets
from scenarios import family_with_short_ranges

# A blank line comes before the commands that each later release added.
BY_RELEASE = (Path(__file__).parent / "released_commands.txt").read_text().split("\n\n")
# A word that the help first had in each of those.
NOVELTIES = ["--min-order", "--rational", "nagao"]
PROGRAMS = {"old": os.environ["ECTORS_RELEASE"], "new": PROGRAM}


def to_15_digits(output):
    """Releases up to 1.3.0 round a real so."""
    return re.sub(r"\d+\.\d+", lambda real: f"{float(real[0]):.15g}", output)


def records(command, output):
    output = to_15_digits(output)
    if command.endswith("json"):
        value = json.loads(output)
        return value if isinstance(value, list) else [value]
    return csv_rows(output) if "csv" in command else [{"text": output}]


def drop_the_types(path):
    """Releases up to 1.3.0 lack that field."""
    for table, in sql(path, "SELECT name FROM sqlite_schema WHERE sql LIKE '%, _type TEXT%'"):
        sql(path, f"ALTER TABLE {table} DROP COLUMN _type")


def test_outputs_and_databases_are_the_releases():
    for folder in PROGRAMS:
        os.mkdir(folder)
    usage = "".join(subprocess.check_output([PROGRAMS["old"], *words, "--help"], text=True)
                    for words in [[], ["sweep"]])
    assert len(BY_RELEASE) == 1 + len(NOVELTIES)
    known = 1 + sum(word in usage for word in NOVELTIES)
    for command in "\n".join(BY_RELEASE[:known]).splitlines():
        old, new = (records(command, subprocess.check_output(
            [program, *shlex.split(command), "--quiet"], cwd=folder, text=True))
            for folder, program in PROGRAMS.items())
        # A later release may add fields, after the released ones.
        assert len(old) == len(new) > 0, command
        for before, after in zip(old, new):
            assert list(before.items()) == list(after.items())[:len(before)], command
    for name in os.listdir("old"):
        old, new = f"old/{name}", f"new/{name}"
        subprocess.run([PROGRAMS["old"], "verify", new, "--sample", "100"], check=True)
        drop_the_types(new)
        assert digest(old) == digest(new), name
        schema = "SELECT sql FROM sqlite_schema"
        assert sql(old, schema) == sql(new, schema)


@pytest.mark.parametrize("seed", range(12))
def test_short_ranges_give_the_releases_rows_on_each_vector_target(seed):
    if "--exceptional" not in subprocess.check_output([PROGRAMS["old"], "sweep", "--help"],
                                                      text=True):
        pytest.skip("the release has no sieve for such families")
    ainvs, ranges = family_with_short_ranges(seed, 10**7)
    words = ["sweep", "--quiet", "--format", "csv", "--exceptional", "--curve", ainvs,
             *(f"--range={name}={lo}:{hi}" for name, (lo, hi) in ranges.items())]
    counts = subprocess.check_output([PROGRAMS["old"], *words])
    for target in vector_targets():
        assert counts == subprocess.check_output(
            [PROGRAM, *words, "--vector-target", target, "--db", f"{target}.db"])
        assert digest(f"{target}.db") == digest("curves.db"), target


def test_the_release_opens_and_grows_an_annotated_file():
    for program, words in [("old", "sweep --bound 20"), ("new", "annotate --add conductor"),
                           ("old", "verify curves.db"), ("old", "sweep --bound 30"),
                           ("new", "annotate --add conductor"), ("new", "verify curves.db")]:
        subprocess.run([PROGRAMS[program], *words.split()], check=True)
    assert sql("curves.db", "SELECT count(*) FROM missing_values") == [(0,)]


def test_the_release_and_this_checkout_take_turns_at_a_column_from_gp():
    def run(program, words):
        return subprocess.check_output([PROGRAMS[program], *words.split()], text=True)

    if "annotate" not in run("old", "--help"):
        pytest.skip("the release stores no columns")
    columns = "--add conductor --gp j=E.j --gp v=[a,b/a]"
    run("old", "sweep --bound 20")
    run("old", f"annotate --bound 5 {columns}")
    run("new", f"annotate --bound 10 {columns}")
    run("old", f"annotate --bound 15 {columns}")
    run("old", "merge half.db curves.db")
    run("new", f"annotate {columns}")
    run("new", "merge whole.db half.db curves.db")
    run("old", "sweep --bound 20 --db old.db")
    run("old", f"annotate old.db {columns}")
    for target in ["csv", "gp", "sage", "magma"]:
        assert run("new", f"export whole.db --to {target}") == \
            run("old", f"export old.db --to {target}")
    run("new", "annotate --drop conductor --drop j --drop v")
    run("old", f"annotate {columns}")
    assert run("new", "export --to gp") == run("old", "export old.db --to gp")
