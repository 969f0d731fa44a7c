"""The benchmark fails when it should. Nothing is timed here."""
import importlib
import math
import re

import pytest
from harness import ROOT


@pytest.fixture
def module(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tests" / "bench")
    return importlib.import_module


@pytest.fixture
def failures(module, monkeypatch, tmp_path):
    """What the benchmark exits with, if its one section gives these figures."""
    def of(figures, targets):
        bench = module("bench")
        monkeypatch.setattr(bench, "BUILD", tmp_path)
        monkeypatch.setattr(bench, "SECTIONS",
                            {"one": lambda: map(module("scoreboard").Figure, *zip(*figures))})
        monkeypatch.setattr(bench, "TARGETS", {"one": targets})
        try:
            return bench.main([])
        except SystemExit as status:
            return status.code

    return of


def test_a_miss_fails_unless_it_is_known(module, failures, capsys):
    at_least, at_most = module("targets").at_least, module("targets").at_most
    targets = {"speed": at_least(10), "*, MB": at_most(5), "old, MB": at_most(5, True)}
    assert failures([("speed", 10), ("new, MB", 5), ("old, MB", 6), ("other", 0)], targets) is None
    assert "MISSES at most 5, a known miss" in capsys.readouterr().out
    assert failures([("speed", 9), ("new, MB", 6), ("old, MB", 6)], targets).splitlines()[1:] == [
        "  one: speed is 9, and should be at least 10",
        "  one: new, MB is 6, and should be at most 5"]


def test_a_target_with_no_figure_fails(module, failures):
    targets = {"speed": module("targets").at_least(10)}
    assert "speed has no figure" in failures([("sped", 11)], targets)
    assert "speed is nan" in failures([("speed", math.nan)], targets)


def test_the_docs_list_just_the_known_misses(module):
    targets = module("targets").TARGETS
    assert list(targets) == list(module("bench").SECTIONS)
    known = {(section, name) for section, rows in targets.items()
             for name, target in rows.items() if target.is_known_miss}
    page = (ROOT / "docs" / "performance.md").read_text().split("## Targets that are missed")[1]
    assert set(re.findall(r"^\| `(\w+)` \| `([^`]+)` \|", page, re.M)) == known
