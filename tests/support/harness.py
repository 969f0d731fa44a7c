"""Runs the program, gp and SQLite for the end-to-end tests."""
import contextlib
import csv
import hashlib
import io
import json
import os
import re
import resource
import shutil
import sqlite3
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ECTORS_BUILD", ROOT / "build")).resolve()
PROGRAM = BUILD / "ectors"
SANITIZED = "ECTORS_SANITIZE:BOOL=ON" in (BUILD / "CMakeCache.txt").read_text()


def has_fallback(program):
    """Whether the build knows where the program is, outside the PATH."""
    return f'ECTORS_{program.upper()}_FALLBACK=\\"/' in (BUILD / "build.ninja").read_text()


def ectors(*words, status=0, text=True, **options):
    result = subprocess.run([PROGRAM, *map(str, words)], capture_output=True, text=text,
                            timeout=3600, **options)
    assert result.returncode == status, result.stderr
    return result


def run_commands_of(page, before="\0"):
    """Those of a page of docs/, up to some text."""
    text = (ROOT / "docs" / page).read_text().split(before)[0]
    script = "".join(re.findall(r"```sh\n(.*?)```", text, re.S))
    result = subprocess.run(["bash", "-ec", script], capture_output=True, text=True,
                            env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"})
    assert result.returncode == 0 and result.stdout, result.stderr
    return result


def messages(result):
    """The lines of stderr but for progress, which any command shows on a slow machine."""
    return [line for line in result.stderr.splitlines()
            if not re.match(r"ectors: (still working|<?\d+%)", line)]


def as_json(*words):
    return json.loads(ectors(*words, "--format", "json").stdout)


def csv_rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def as_csv(*words, **options):
    return csv_rows(ectors(*words, "--format", "csv", **options).stdout)


@contextlib.contextmanager
def running(*words, **options):
    with subprocess.Popen([PROGRAM, *map(str, words)], stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def vector_targets():
    """All that this CPU has."""
    refusal = ectors("sweep", "--bound", 1, "--vector-target", "none", status=2).stderr
    targets = refusal.split("it has")[1].split()
    assert targets
    return targets


def gp(script):
    """The lines that a seeded script prints. It may use tests/support/curves.gp."""
    text = f'read("{ROOT}/tests/support/curves.gp"); setrand(1);\n{{{script}}}\n'
    lines = subprocess.run(["gp", "-q", "-f", "-s", "1000000000", "-D", "recover=0"], input=text,
                           text=True, stdout=subprocess.PIPE, check=True).stdout.splitlines()
    assert lines, "gp printed nothing, so there is nothing to compare"
    return lines


def generator_orders(rows):
    """By PARI, for each pair of a model and its generators. A point off its curve counts as 0."""
    pairs = str(rows).replace("'", "").replace('"', "")
    lines = gp(f"foreach({pairs}, r, my(E = ellinit(r[1])); "
               "print([ellisoncurve(E, P) * ellorder(E, P) | P <- r[2]]))") if rows else []
    return [line.replace(" ", "") for line in lines]


def stock_gp(script, *files):
    """What gp prints with no setting of ours, and so with its default stack."""
    return subprocess.run(["gp", "-q", "-f", *files], input=script + "\n", text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def compile_latex(tables):
    """They must fit the page of the class article."""
    if not shutil.which("pdflatex"):
        pytest.skip("conda-forge has no complete LaTeX")
    Path("t.tex").write_text(
        rf"\documentclass{{article}}\begin{{document}}{tables}\end{{document}}")
    assert "Overfull" not in subprocess.check_output(
        ["pdflatex", "-halt-on-error", "-draftmode", "t.tex"], text=True)


def text_of(picture):
    return "".join(ElementTree.parse(picture).getroot().itertext())


def heading_of(*words):
    """What a table for people says above the names of its columns, on one line."""
    text = re.split(r"^ *(?:group  |height  |bound  |$)", ectors(*words).stdout, maxsplit=1,
                    flags=re.M)[0]
    return " ".join(text.split())


def limited(kind, limit):
    """For `preexec_fn`."""
    return lambda: resource.setrlimit(kind, (limit, limit))


def sql(path, statement):
    with contextlib.closing(sqlite3.connect(path, timeout=30)) as connection, connection:
        return connection.execute(statement).fetchall()


def digest(path):
    """Of all that a database says, but for its runs and how it was cut into pieces."""
    total = hashlib.sha256()
    tables = sql(path, "SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name")
    for table in [name for name, in tables if name not in ["runs", "pieces"]]:
        total.update(subprocess.run(["sqlite3", path, f"SELECT * FROM {table}"],
                                    stdout=subprocess.PIPE, check=True).stdout)
    return total.hexdigest()


def table_of(file):
    with open(ROOT / "data" / file) as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))
    assert rows, file
    return rows


def example_query(name):
    return (ROOT / "schema" / "queries" / f"{name}.sql").read_text()


def answers(expressions, curves):
    """What SQL in the name `curve` gives for each of the curves, with bars between the fields."""
    ectors("sweep", "--bound", 0, "--db", "asked.db")
    with contextlib.closing(sqlite3.connect("asked.db")) as connection, connection:
        connection.executescript("DROP TABLE IF EXISTS asked; CREATE TABLE asked (curve)")
        connection.executemany("INSERT INTO asked VALUES (?)", [[curve] for curve in curves])
    return ["|".join(row.values())
            for row in as_csv("query", "asked.db", f"SELECT {expressions} FROM asked")]


def counts_in(rows):
    return {row["structure"]: (int(row["count"]), int(row["minimal_count"])) for row in rows}


def reference_counts(region):
    counts = counts_in(row for row in table_of("counts.tsv") if row["region"] == region)
    assert counts, region
    return counts


def independent_census(power):
    """The counts to the height 10^power, by tests/support/census.gp."""
    lines = gp(f'read("{ROOT}/tests/support/census.gp"); eval("census(10^{power})")')
    rows = [line.replace(" ", "").split("|") for line in lines if "|" in line]
    return {structure: (int(count), int(minimal)) for structure, count, minimal in rows}


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def covered(path):
    """How many pairs a database covers, while it is written or before it exists."""
    result = subprocess.run(
        [PROGRAM, "query", path, "SELECT total((a_max - a_min + 1) * (b_max - b_min + 1)) "
         "FROM coverage", "--format", "csv"], capture_output=True, text=True)
    return float(result.stdout.split("\n")[1]) if result.returncode == 0 else 0
