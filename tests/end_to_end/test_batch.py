"""Files of curves, as people save them."""
import json
import subprocess
from pathlib import Path

import pytest

from harness import as_csv, csv_rows, ectors, running, table_of
from scenarios import compare_with_cremona

CLEAN = "label,a,b\ncafé,-43,166\nsecond,0,1\n"
ANSWERS = [("café", "[-43,166]", "[7]"), ("second", "[0,1]", "[6]")]


def batch(content, status=0):
    Path("in").write_bytes(content if isinstance(content, bytes) else content.encode())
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


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32",
                                      "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert batch(CLEAN.replace("\n", line_end).encode(encoding)) == ANSWERS


@pytest.mark.parametrize("text", [
    CLEAN.replace(",", ";"), CLEAN.replace(",", "\t"), CLEAN.replace(",", "  "), CLEAN.strip(),
    CLEAN.replace(",", " , "), CLEAN.replace("\n", ",,\n,,,,\n\n"), "sep=,\n" + CLEAN,
    "Curves with a and b, 12, 2026\n\n# comment\n" + CLEAN, "Table of a b pairs\n" + CLEAN,
    "label,a,b\ncafé,-4.3E+01,1.660000000000000000e+02\nsecond,0E+00,1e0",
    "café,-43,166\nsecond,0,1", "café -43 166 # seven\nsecond [0,1]",
    "café: y^2 = x^3 - 43x + 166\nsecond\ty² = x³ + 1",
    '"B"," Label ",rank," A"\n"166.0","café",0,"−43"\n1.00,second,0,-0',
    "label;a;b\ncafé;-43,0;'166\nlabel;b;a\nsecond;1;0",
    "Name,a_1,a_2,a_3,a_4,a_6\ncafé,0,0,0,-43,166\nsecond,0,0,0,0,1",
    'label,a,b,note\ncafé,-43,166,"two\nlines"\nsecond,0,1,5" disk',
    'lmfdb_label,torsion,ainvs\ncafé,{7},"{0,0,0,-43,166}"\nsecond,"[2,3]",[0,0,0,0,1]',
    '# Elliptic curves\n# [Label, Primes, Coefficients]\n\n'
    '"café"\t[2, 3, 5, 7, 11]\t[0, 0, 0, -43, 166]\n"second"\t[2, 3]\t[0, 0, 0, 0, 1]\n# end',
    '\\\\ download\ncolumns = ["label", "ainvs"];\ndata = [\\\n["café", [0,0,0,-43,166]],\\\n'
    '["second", [0,0,0,0,1]]\\\n];\nmake_data() = 1;'])
def test_layouts(text):
    assert batch(text) == ANSWERS


def test_cremonas_lines():
    assert batch("11 a 1 [0,-1,1,-10,-20] 0 5\n37 a 1 [0,0,1,-1,0] 1 [] [0:0:1]\n"
                 "14 e 1 [1,0,1,4,-6] [[1,0,1,4,-6],[1,0,1,-36,-70]]") == \
        [("11a1", "[0,-1,1,-10,-20]", "[5]"), ("37a1", "[0,0,1,-1,0]", "[]"),
         ("14e1", "[1,0,1,4,-6]", "[6]")]


@pytest.mark.parametrize("header, line, cause", [
    ("a,b", "1.23457E+15,1", "lost digits"), ("", "[1.23457e+15,1]", "lost digits"),
    ("a,b", "12345678901234568.0,1", "lost digits"), ("a,b", '"1,234",1', "ambiguous"),
    ("a,b", "1.000,1", "ambiguous"), ("a,b", "(5),1", "ambiguous"), ("a,b", "1,234,5", "3 cells"),
    ("a,b", "0.333,1", "rounded"), ("a,b", "1,", "missing"), ("a,b", "2026-01-02,1", "date"),
    ("a,b", '"1,2', "cannot read"), ("", "1,2,3", "3 numbers"), ("", "0,1,[2,2]", "both"),
    ("", "bad curve", "no curve"), ("a,b", "#DIV/0!,1", "cannot read"),
    ("a,b,label", "5,6,Total", "totals"), ("a,b", "1E+06,1", "lost digits"),
    ("", "-3 2", "singular"), ("", "nonsense", "no curve"), ("", "10^10^10 1", "limit"),
    ("", "[" * 1000, "entry"), ("", "y^2 = x^3 + " + "(" * 1000 + "1" + ")" * 1000, "nested"),
    ("", "1 " + "9" * 1_000_001, "limit"), ("", "1 " + "9" * 13_000_000, "limit")],
    ids=lambda value: value[:20])
def test_a_bad_line_is_reported_and_the_rest_are_answered(header, line, cause):
    rows, error = batch(f"{header}\n0,1\n{line}\n0,8\n", status=1)
    assert [row[2] for row in rows] == ["[6]", "[2]"]
    assert "error: line 3" in error and cause in error and len(error) < 500


def test_whole_files_that_cannot_be_read():
    assert "two columns" in batch("a,b,A\n1,2,3\n", status=2)[1]
    assert "CSV" in batch(b"PK\3\4rest", status=2)[1]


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
