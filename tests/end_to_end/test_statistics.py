"""census, list, growth tables and pictures."""
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from harness import (ROOT, as_csv, as_json, counts_in, csv_rows, ectors, independent_census,
                     reference_counts)


@pytest.mark.parametrize("measure", ["height", "bound"])
def test_a_database_and_a_census_grow_alike(box, measure):
    assert as_csv("stats", box, "--by", measure) == \
        as_csv("census", "--bound", 1000, "--by", measure)


def test_cut_offs_reach_only_as_far_as_the_coverage():
    ectors("sweep", "--a", "-100:900", "--b", "-500:500")
    rows = as_csv("stats", "curves.db", "--by", "bound")
    assert rows[-1]["bound"] == "100"
    assert counts_in(rows[-15:]) == reference_counts("--bound 100")
    # The last height below that of a = -101.
    assert as_csv("stats", "curves.db", "--by", "height")[-1]["height"] == str(27 * 390**2)
    ectors("sweep", "--a", "1:9", "--b", "1:9", "--db", "off.db")
    assert "cut-off" in ectors("stats", "off.db", "--by", "bound", status=2).stderr


def test_the_published_census_is_remade_and_follows_harron_and_snowden():
    published = csv_rows((ROOT / "data" / "census.csv").read_text())
    rows = as_csv("census", "--height", "1e30", "--by", "height")
    assert counts_in(rows[-15:]) == counts_in(published[29 * 15:30 * 15])
    assert counts_in(published[23 * 15:24 * 15]) == independent_census(24)
    fitted = {row["name"]: row["fitted_exponent"] for row in
              as_json("census", "--height", "1e30", "--by", "height", "--minimal")}
    for name, d in [("trivial", 1.2), ("Z/2", 2), ("Z/3", 3), ("Z/4", 4), ("Z/2 x Z/4", 6)]:
        assert fitted[name] == pytest.approx(1 / d, abs=0.01)


def test_a_census_takes_far_off_regions():
    counts = counts_in(as_csv("census", "--a", "-43*10^400", "--b", "166*10^600:166*10^600+9"))
    assert counts["[7]"] == (1, 0) and counts["[]"][0] == 9


def test_list_starts_at_once_with_the_least_height():
    rows = as_csv("list", "--height", "1e1000", "--group", "[2,8]", "--limit", 2)
    assert [(row["a"], row["b"]) for row in rows] == \
        [("-1386747", "368636886"), (str(-1386747 * 16), str(368636886 * 64))]


@pytest.mark.parametrize("options", ["", "--minimal", "--by height", "--by bound --minimal"])
def test_latex_compiles_and_fits_the_page(options):
    table = ectors("census", "--height", "1e20", "--format", "latex", *options.split()).stdout
    Path("t.tex").write_text(r"\documentclass{article}\begin{document}" + table + r"\end{document}")
    log = subprocess.check_output(["pdflatex", "-halt-on-error", "-draftmode", "t.tex"], text=True)
    assert r"\mathbf{Z}/2 \times \mathbf{Z}/8" in table and "Overfull" not in log


@pytest.mark.parametrize("kind, label", [("frequencies", "17,445"), ("growth", "predicted slope"),
                                         ("map", "Z/7")])
def test_pictures(box, kind, label):
    name = "it's `touch ran` \"x\""
    for ending, magic in [(".png", b"\x89PNG"), (".pdf", b"%PDF"), (".svg", b"<?xml")]:
        ectors("plot", box, "--kind", kind, "-o", name + ending)
        assert Path(name + ending).read_bytes().startswith(magic)
    assert label in "".join(ElementTree.parse(name + ".svg").getroot().itertext())
    assert len(os.listdir()) == 3


def test_growth_from_a_census_and_a_binned_map():
    ectors("plot", "--height", "1e24", "--kind", "growth", "-o", "growth.svg")
    assert "Z/2 × Z/8" in Path("growth.svg").read_text()
    ectors("sweep", "--bound", "1e4")
    ectors("plot", "curves.db", "--kind", "map", "-o", "map.svg")
    assert "in a cell" in Path("map.svg").read_text()


def test_without_gnuplot_it_says_what_to_install(box):
    error = ectors("plot", box, "-o", "x.svg", status=1, env={"PATH": os.getcwd()}).stderr
    assert "gnuplot-nox" in error and os.listdir() == []
