"""Ordinary ways to write a curve, which a release read rightly and so every later one must."""
import json

import pytest

from harness import ROOT, as_csv, ectors


def cases_in(name):
    lines = (ROOT / "data" / "ordinary" / f"{name}.jsonl").read_text().splitlines()
    return pytest.mark.parametrize("case", [json.loads(line) for line in lines])


def printed_curve(command, text):
    return json.loads(ectors(command, "--format", "json", "--", text).stdout)["curve"]


def rows_of(text, options=""):
    return [[row["label"], row["curve"]]
            for row in as_csv("batch", "-", *options.split(), input=text + "\n")]


@cases_in("curves")
def test_a_curve(case):
    assert printed_curve("curve", case["text"]) == case["curve"]
    if "label" in case:
        assert rows_of(case["text"]) == [[case["label"], case["curve"]]]


@cases_in("families")
def test_a_family(case):
    assert printed_curve("family", case["text"]) == case["curve"]


@cases_in("files")
def test_a_file(case):
    assert rows_of(case["text"], case.get("options", "")) == case["rows"]
