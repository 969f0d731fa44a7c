"""JSON, colons, tuples, and names in a comment."""
import json
from pathlib import Path

import pytest

from harness import ROOT, as_csv, as_json, csv_rows, ectors, table_of

READINGS = ROOT / "data" / "readings"
REFUSALS = {"that these are points": "these are points",
            "that it has no a-invariants": "no a-invariants"}
SEVEN_NINE = ["[-43,166]", "[-219,1654]"]


def batch(text, *options, status=0):
    Path("in").write_text(text)
    return ectors("batch", "in", "--format", "csv", *options, status=status)


@pytest.mark.parametrize("case", table_of("readings/expected.tsv"), ids=lambda case: case["file"])
def test_the_reference_files(case):
    result = batch((READINGS / case["file"]).read_text(), *case["options"].split(),
                   status=0 if case["structures"] else 2)
    assert [row["structure"] for row in csv_rows(result.stdout)] == case["structures"].split()
    if not case["structures"]:
        assert REFUSALS[case["or a refusal that says"]] in result.stderr


@pytest.mark.parametrize("line", (READINGS / "pasted.txt").read_text().splitlines() + [
    "a_4 = -43; a_6 = 166", "a1 = 1, a2 = -1, a3 = 1, a4 = -3 and a6 = 3", "y^2 - x^3 + 43x - 166"])
def test_curve_takes_what_people_paste(line):
    assert as_json("curve", line)["structure"] == [7]


RECORDS = [{"label": "seven", "a": -43, "b": 166}, {"b": "1654", "a": -219, "label": "a]\"{"}]
LISTS = [[-43, 166], [-219, 1654]]


@pytest.mark.parametrize("text, options", [
    *[(json.dumps(value, indent=indent), []) for indent in [None, 0, 2] for value in [
        RECORDS, LISTS, [[0, 0, 0, *pair] for pair in LISTS], [["E", [0, 0, 0, *p]] for p in LISTS],
        [{"ainvs": [0, 0, 0, *pair], "torsion": [7]} for pair in LISTS]]],
    ("\n".join(json.dumps(record, indent=1) for record in RECORDS), []),
    ("[[166, -43], [1654, -219]]", ["--columns", "b,a"]),
    ("label:a:b\nE:-43:166\nF:-219:1654", []), ("E:-43:166\nF:-219:1654", []),
    ("166:-43\n1654:-219", ["--columns", "b,a"]),
    ("(166, -43),\n[1654,-219]", ["--columns", "b,a"]),
    ("E (166,-43)\nF (1654,-219)", ["--columns", "label,b,a"]),
    ("b,a\n(166,-43)\n(1654,-219)", []),
    ("% pairs [b, a], by height\n% (two of them)\nE [166,-43]\nF [1654,-219]", []),
    ("// b and a of y^2 = x^3 + a x + b\n166 -43\n1654 -219", [])])
def test_ordinary_files(text, options):
    assert [row["curve"] for row in csv_rows(batch(text, *options).stdout)] == SEVEN_NINE


def test_json_keeps_every_digit():
    assert as_csv("batch", "-", input=json.dumps([{"a": 0, "b": 10**60 + 1}]))[0]["curve"] == \
        f"[0,{10**60 + 1}]"
    assert "lost digits" in batch('{"a": 0, "b": 1e+60}', status=1).stderr
    assert "cut off" in batch(json.dumps(RECORDS, indent=1)[:-9], status=1).stderr


@pytest.mark.parametrize("line", ["26: 1: x -43 166", "-43: 166: like 0 0 1 -1 0"])
def test_two_curves_of_bare_numbers_around_a_label_are_refused(line):
    assert "between different separators" in batch(line, status=1).stderr


@pytest.mark.parametrize("text, is_told", [
    ("0 1\n0 8\n", True), ("y^2 = x^3 + 1\n(0,8)\n", True), ("E [0,1]", True), ("0 0 0 0 1", True),
    ("[[0,1],[0,8]]", True), ("a,b\n0,1\n", False), ("# a b\n0 1\n", False),
    ("[0,0,0,0,1]\ny^2 = x^3 + 1\nellinit([0,1])", False)])
def test_bare_numbers_are_told_of_in_one_line(text, is_told):
    lines = batch(text).stderr.splitlines()
    assert len(lines) == is_told
    assert all("read as 'y^2 = x^3" in line and "--columns" in line for line in lines)


@pytest.mark.parametrize("head", ["# columns （c4,c6）\n", "Table 1\n# c4 c6\n"])
def test_a_comment_is_a_header_wherever_it_stands_above_the_rows(head):
    # These are the c4 and c6 of Cremona's 11a3.
    assert [row["structure"] for row in csv_rows(batch(head + "16 -152\n").stdout)] == ["[5]"]


def test_an_accountants_negative_in_a_list_is_refused():
    assert "use a minus sign" in batch("[1,(1),1,(3),3]\n", status=1).stderr
    assert csv_rows(batch("[(0),(1)]\n").stdout)[0]["structure"] == "[6]"


@pytest.mark.parametrize("name, text", [
    ("table", "# a note\nb;a\n166;-43\n"), ("lines", "-43 166\n"),
    ("json", '[{"a": -43, "b": 166}]'), ("ecdata", "26 b 1 [1,-1,1,-3,3] 0 7\n"),
    ("lmfdb", "data = [\n[1,-1,1,-3,3]]\n"), ("stein-watkins", "[1,-1,1,-3,3] [7,1] 1 7\n")])
def test_a_format_can_be_named(name, text):
    result = batch(text, "--from", name)
    assert [row["structure"] for row in csv_rows(result.stdout)] == ["[7]"] and not result.stderr
