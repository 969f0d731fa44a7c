"""Files of curves, as people save them."""
import json
import subprocess
from pathlib import Path

import pytest

from harness import as_csv, csv_rows, ectors, running, table_of
from scenarios import compare_with_cremona


def batch(content, status=0):
    Path("in").write_text(content)
    result = ectors("batch", "in", "--format", "csv", status=status)
    rows = [(row["label"], row["curve"], row["structure"]) for row in csv_rows(result.stdout)]
    return (rows, result.stderr) if status else rows


def test_the_reference_curves():
    rows = table_of("curves.tsv")
    found = as_csv("batch", "-", input="".join(row["curve"] + "\n" for row in rows))
    assert [(int(row["line"]), row["structure"]) for row in found] == \
        [(i + 1, row["structure"]) for i, row in enumerate(rows)]


def test_a_sample_of_cremonas_curves():
    assert compare_with_cremona(3000) > 15_000
    assert compare_with_cremona(1000, change="disguised(e[2])") == 5113


def test_a_bad_line_is_reported_and_the_rest_are_answered():
    rows, error = batch("a,b\n0,1\n1.23457E+15,1\n0,8\n", status=1)
    assert [row[2] for row in rows] == ["[6]", "[2]"]
    assert "error: line 3" in error and "lost digits" in error


def test_a_whole_file_that_cannot_be_read():
    assert "two columns" in batch("a,b,A\n1,2,3\n", status=2)[1]


def test_labels_stay_text():
    content = 'label,a,b\n=1+1,0,1\n"say ""hi"", @x",0,1\n#7,0,1\n'
    assert [row[0] for row in batch(content)] == ["'=1+1", 'say "hi", @x', "#7"]
    lines = ectors("batch", "in", "--format", "json").stdout.splitlines()
    assert json.loads(lines[0]) == {"line": 2, "label": "=1+1", "curve": "[0,1]", "structure": [6],
                                    "torsion_order": 6, "generators": [["2", "3"]]}


@pytest.mark.parametrize("threads", [1, 2])
def test_answers_come_while_the_input_is_open(threads):
    with running("batch", "-", "--format", "json", "--threads", threads,
                 stdin=subprocess.PIPE) as process:
        for b, order in [(1, 6), (8, 2), (4, 3)]:
            print(0, b, file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["torsion_order"] == order
