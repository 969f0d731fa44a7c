"""The table of quantities, in the commands, the SQL functions and the help."""
import json
import re
from pathlib import Path

import pytest

from harness import ROOT, answers, as_csv, as_json, csv_rows, ectors, gp, stock_gp

HELP = ectors("help", "batch").stdout.split("The values of --add:\n")[1].split("\n\n")[0]
SIGNATURES = [line.split()[0] for line in HELP.splitlines()]
NAMES = [re.sub(r"\(\w\)", "(5)", signature) for signature in SIGNATURES]
CURVES = ["[1,0,0,-1070,7812]", "[0,0,1,-1,0]", "[-43/16,83/32]", "[1,0,0,4,1]", "[-25,0]"]


def test_the_docs_name_every_quantity():
    page = (ROOT / "docs" / "sql.md").read_text()
    assert len(NAMES) >= 12
    assert all(re.search(rf"`{name.split('(')[0]}[`(]", page) for name in NAMES)


def test_added_columns_are_the_sql_functions():
    Path("in").write_text("\n".join(CURVES) + "\n")
    rows = as_csv("batch", "in", "--add", ",".join(NAMES))
    calls = [name.replace("(", "(curve, ") if "(" in name else f"{name}(curve)" for name in NAMES]
    assert ["|".join(row[name] for name in NAMES) for row in rows] == \
        answers(", ".join(calls), CURVES)


@pytest.mark.parametrize("command", [["list", "--bound", "2e4", "--group", "Z/3"],
                                     ["export", "--bound", "200", "--to", "csv"]])
def test_added_columns_are_paris_and_keep_their_order(command):
    ectors("sweep", "--bound", 300)
    command += ["--format", "csv"] if command[0] == "list" else []
    plain = csv_rows(ectors(*command).stdout)
    rows = csv_rows(ectors(*command, "--add", "conductor", "--add", "minimal_model",
                           "--threads", 4).stdout)
    assert len(rows) > 1000 and [{key: row[key] for key in plain[0]} for row in rows] == plain
    pairs = [[int(row["a"]), int(row["b"])] for row in rows]
    expected = gp(f"foreach({pairs}, e, my(E = ellinit(e)); "
                  'print(ellglobalred(E)[1], "|", ellminimalmodel(E)[1..5]))')
    assert [f"{row['conductor']}|{row['minimal_model']}" for row in rows] == \
        [line.replace(" ", "") for line in expected]


def test_json_and_other_systems_keep_their_conventions():
    found = as_json("curve", "[1,0,0,4,1]", "--add",
                    "conductor,torsion_generators,j_invariant,count_points(5),torsion_structure")
    assert (found["conductor"], found["torsion_generators"], found["torsion_structure"],
            found["count_points(5)"]) == (65, [["-1/4", "1/8"]], [2], None)
    ectors("sweep", "--a", -43, "--b", 166)
    words = ["export", "--add", "conductor,rank_lower,minimal_model", "--to"]
    assert stock_gp(ectors(*words, "gp").stdout + "print(curves[1][5..7])").strip() == \
        '[26, "NULL", [1, -1, 1, -3, 3]]'
    scope = {}
    exec(ectors(*words, "sage").stdout, scope)
    assert scope["curves"][0][4:] == [26, None, [1, -1, 1, -3, 3]]


def test_a_number_that_is_too_hard_leaves_one_warning_and_the_other_columns():
    Path("in").write_text("[1,10^400+1]\n[1,10^400+3]\n[0,1]\n")
    result = ectors("batch", "in", "--add", "conductor,tamagawa_product", "--format", "json")
    assert [json.loads(line)["conductor"] for line in result.stdout.splitlines()] == \
        [None, None, 36]
    assert result.stderr.count("too hard to factor") == 1


def test_a_bad_name_is_refused_before_any_row():
    result = ectors("list", "--bound", 9, "--group", 2, "--add", "count_points(6)", status=2)
    assert "prime" in result.stderr and not result.stdout
