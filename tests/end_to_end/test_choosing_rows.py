"""stats, plot, export and annotate take the same choice of rows."""
import shutil
from pathlib import Path

import pytest

from harness import as_csv, csv_rows, ectors, sql

GROUPS = ["--group", "Z2xZ2", "--group", "Z/3", "--group", "[3]"]
CHOICE = [*GROUPS, "--minimal", "--bound", 500]
CHOSEN = "structure IN ('[3]', '[2,2]') AND minimal AND max(abs(a), abs(b)) <= 500"


def test_each_command_takes_the_rows_that_plain_sql_does(box):
    shutil.copy(box, "curves.db")
    rows = sql(box, f"SELECT a, b FROM torsion WHERE {CHOSEN} ORDER BY a, b")
    counts = dict(sql(box, f"SELECT structure, count(*) FROM torsion WHERE {CHOSEN} GROUP BY 1"))
    assert len(counts) == 2
    exported = csv_rows(ectors("export", *CHOICE, "--to", "csv").stdout)
    assert [(int(row["a"]), int(row["b"])) for row in exported] == rows
    ectors("annotate", *CHOICE, "--add", "root_number")
    assert sql("curves.db", "SELECT a, b FROM annotated WHERE root_number ORDER BY a, b") == rows
    assert {row["structure"]: int(row["count"]) for row in as_csv("stats", *CHOICE)} == counts
    split = as_csv("stats", *CHOICE, "--split", "root_number")
    assert {(row["structure"], int(row["value"]), int(row["count"])) for row in split} == set(sql(
        "curves.db", f"SELECT structure, root_number, count(*) FROM annotated WHERE {CHOSEN} "
                     "GROUP BY 1, 2"))


@pytest.mark.parametrize("table", [[], ["--by", "height"]])
def test_the_groups_of_a_table_keep_their_shares_of_all_curves(box, table):
    assert as_csv("stats", box, *table, *GROUPS) == \
        [row for row in as_csv("stats", box, *table) if row["structure"] in ["[3]", "[2,2]"]]


@pytest.mark.parametrize("words", [
    ["stats"], ["stats", "--by", "bound"], ["plot", "-o", "a.svg"],
    ["plot", "--kind", "map", "-o", "a.svg"]])
def test_the_heading_names_the_groups(box, words):
    text = ectors(*words, box, *GROUPS).stdout or Path("a.svg").read_text()
    assert "showing only Z/3 and" in " ".join(text.split()) and "Z/4" not in text


def test_a_group_with_no_rows_has_a_count_and_nothing_else():
    ectors("sweep", "--bound", 100, "--min-order", 3)
    ectors("annotate", "--add", "root_number")
    both = ["--group", "Z/3", "--group", "Z/2"]
    assert [row["structure"] for row in as_csv("stats", *both)] == ["[2]", "[3]"]
    assert {row["structure"] for row in as_csv("stats", *both, "--split", "root_number")} == {"[3]"}
    for words in [["export", *both, "--to", "csv"], ["annotate", *both, "--add", "conductor"],
                  ["plot", *both, "--kind", "map", "-o", "a.svg"],
                  ["stats", "--group", "Z/2", "--split", "root_number"]]:
        assert "Z/2 has no rows" in ectors(*words, status=2).stderr
    assert sql("curves.db", "SELECT name FROM annotation_columns") == [("root_number",)]
