"""query, the example queries, the extension and export."""
import re
import runpy
import sqlite3
import subprocess
from pathlib import Path

import pytest

from harness import (BUILD, ROOT, SANITIZED, as_csv, as_json, csv_rows, ectors, example_query, gp,
                     messages, sql, stock_gp)

EXTENSION = BUILD / "ectors_sqlite"
loads_extension = pytest.mark.skipif(SANITIZED, reason="a plain host cannot load sanitized code")

# What each query gives on --bound 1000, by data/counts.tsv, data/curves.tsv and Mazur's list.
QUERIES = {
    "one_curve": lambda rows: [row["structure"] for row in rows] == [[7]],
    "any_covered_curve": lambda rows: rows == [{"a": "-4", "b": "1", "structure": []}],
    "one_group": lambda rows: len(rows) == 9,
    "smallest_of_each_group": lambda rows: len(rows) == 6 and rows[-1]["height"] == 27 * 166**2,
    "share_among_nontrivial": lambda rows: rows[0]["share"] == pytest.approx(17182 / 17561),
    "points_of_order_three": lambda rows: rows == [{"curves": 138 + 9}],
    "special_j_invariants": lambda rows: {"j": 0, "structure": [6], "curves": 3} in rows,
    "twists_with_torsion": lambda rows: {0, 1728} <= {row["j"] for row in rows},
    "sharpness_of_the_bound": lambda rows: sum(row["curves"] for row in rows) == 17857,
    "sign_of_the_discriminant":
        lambda rows: {"structure": [2, 2], "two_components": 195, "one_component": 0} in rows,
    "generator_coordinates": lambda rows: len(rows) == 195 and all(
        row["x2"]**3 + int(row["a"]) * row["x2"] + int(row["b"]) == 0 for row in rows)}


@pytest.mark.parametrize("name", QUERIES)
def test_example_queries(box, name):
    assert QUERIES[name](as_json("query", box, example_query(name)))


def test_every_example_query_is_tested():
    in_test_invariants = {"least_conductor", "ranks_in_each_group", "isomorphic_members"}
    assert {path.stem for path in (ROOT / "schema" / "queries").glob("*")} == \
        set(QUERIES) | in_test_invariants


@pytest.mark.parametrize("condition, count", [("a = -43 AND b = 166", 1), ("structure = '[6]'", 9)])
def test_lookups_touch_only_their_rows(box, condition, count):
    connection = sqlite3.connect(box)
    connection.execute("SELECT * FROM coverage").fetchall()
    steps = []
    connection.set_progress_handler(lambda: steps.append(1), 1)
    assert len(connection.execute(f"SELECT * FROM torsion WHERE {condition}").fetchall()) == count
    assert len(steps) < 100 * (count + 1)


@pytest.mark.parametrize("statement, cause", [
    ("SELECT * FROM curves", "--store all"), ("DELETE FROM coverage", "read-only"),
    ("VACUUM INTO 'copy.db'", "read-only"), ("SELECT 1; SELECT 2", "one SQL statement"),
    ("ATTACH 'new.db' AS new", "attached"),
    ("SELEKT", "syntax"), ("SELECT torsion_order(0.5, 1)", "not an integer"),
    ("SELECT torsion_order(1e30, 1)", "lost digits"), ("SELECT count_points(0, 1, 9)", "prime")])
def test_query_refuses(box, statement, cause):
    before = box.read_bytes()
    assert cause in ectors("query", box, statement, status=2).stderr
    assert box.read_bytes() == before


def test_query_formats(box):
    assert as_json("query", box, "SELECT * FROM torsion WHERE a = -1 AND b = 0") == [{
        "a": "-1", "b": "0", "structure": [2, 2], "torsion_order": 4, "good_prime": 3,
        "generators": [["0", "0"], ["-1", "0"]], "points_mod_p": 4, "minimal": 1}]
    assert as_csv("query", box, "SELECT '=1' AS x, -1 AS y, NULL AS z, '-1/2' AS w") == \
        [{"x": "'=1", "y": "-1", "z": "", "w": "-1/2"}]


@loads_extension
def test_the_extension_in_python_agrees_with_pari():
    connection = sqlite3.connect(":memory:")
    connection.enable_load_extension(True)
    connection.load_extension(str(EXTENSION))
    for line in gp("""foreach(GROUPS, g, foreach([3, 10^6], size,
            my([a, b] = integral(member(g, size)), E = ellinit([a, b]), p = 10^9 + 7);
            print(strjoin([a, b, structure([a, b]), elltors(E)[1], generators(E), E.disc, E.j,
                           max(4*abs(a)^3, 27*b^2), ellcard(E, p)], "|"))))"""):
        expected = line.replace(" ", "").split("|")
        found = connection.execute("""SELECT ?1, ?2, torsion_structure(?1, ?2),
            torsion_order(?1, ?2), torsion_generators(?1, ?2), discriminant(?1, ?2),
            j_invariant(?1, ?2), naive_height(?1, ?2), count_points(?1, ?2, 1000000007)""",
                                   expected[:2]).fetchone()
        assert list(map(str, found)) == expected


@loads_extension
def test_the_extension_in_the_shell():
    statement = ("SELECT torsion_structure(0, 1), torsion_order(-3, 2) IS NULL, "
                 "naive_height(NULL, 1) IS NULL, count_points(0, 1, 3) IS NULL")
    assert subprocess.check_output(["sqlite3", ":memory:", f".load '{EXTENSION}'", statement],
                                   text=True) == "[6]|1|1|1\n"


def magma_entries(text):
    """Each tuple as gp would write it, once the types that Magma needs are taken out."""
    entries = re.findall(r"^<(.*)>,?$", text, re.M)
    return [re.sub(r"\w+\([\w()]*\) \||\*| ", "", f"[{entry}]") for entry in entries]


def test_the_magma_export_of_a_family_has_paris_values():
    ectors("sweep", "--curve", "[1,0,0,t,1]", "--rational", "t=5", "--store", "all")
    entries = [entry for group in ["trivial", "Z/2"] for entry in magma_entries(
        ectors("export", "--to", "magma", "--group", group, "--add", "minimal_model").stdout)]
    assert len(entries) > 30 and any("-1/4" in entry for entry in entries)
    assert gp(f"foreach([{','.join(entries)}], c, my(e = ellinit(c[3])); print("
              "c[3] == [1, 0, 0, c[1] / c[2], 1] && c[4] == structure(e) && "
              "[ellorder(e, p) | p <- c[5]] == c[4] && c[6] == ellminimalmodel(e)[1..5]))") == \
        ["1"] * len(entries)


def test_exports_hold_every_row(box):
    for system in ["gp", "sage", "magma", "csv"]:
        Path(system).write_text(ectors("export", box, "--to", system).stdout)
    rows = sql(box, "SELECT * FROM torsion ORDER BY a, b")
    assert gp('read("gp"); print(#curves); print(#[c | c <- curves, structure(c[1..2]) != c[3] '
              '|| generators(ellinit(c[1..2])) != c[4]])') == [str(len(rows)), "0"]
    assert [tuple(entry[:2]) for entry in runpy.run_path("sage")["curves"]] == [r[:2] for r in rows]
    assert magma_entries(Path("magma").read_text()) == \
        [f"[{a},{b},{structure},{points}]" for a, b, structure, _, points, *_ in rows]
    assert [tuple(row.values()) for row in csv_rows(Path("csv").read_text())] == \
        [tuple(map(str, row)) for row in rows]


@pytest.mark.parametrize("group, expected", [("Z7", "[[-43, 166, [7], [[-5, 16]]]]"), ("Z8", "[]")])
def test_export_of_one_group(box, group, expected):
    Path("gp").write_text(ectors("export", box, "--to", "gp", "--group", group).stdout)
    assert gp('read("gp"); print(curves)') == [expected]


def test_the_export_of_the_readmes_database_loads_in_a_stock_gp():
    ectors("sweep", "--bound", 10000)
    result = ectors("export", "curves.db", "--to", "gp")
    Path("curves.gp").write_text(result.stdout)
    (rows, ), = sql("curves.db", "SELECT count(*) FROM torsion")
    last = sql("curves.db", "SELECT a, b FROM torsion ORDER BY a DESC, b DESC LIMIT 1")[0]
    ask = 'print(type(curves), " ", #curves, " ", curves[#curves][1..2])'
    expected = f"t_VEC {rows} {list(last)}\n"
    assert stock_gp(ask, "curves.gp") == stock_gp('read("curves.gp");\n' + ask) == expected
    assert not messages(result)

    # A file that has lost a block, fed line by line so that gp goes on after an error.
    blocks = result.stdout.split("{ectors_add")
    assert "t_POL" in stock_gp("{ectors_add".join(blocks[:1] + blocks[2:]) + "type(curves)")


def test_an_export_too_large_for_a_stock_gp_says_what_to_set():
    ectors("sweep", "--a", "1:1.1e6", "--b", 0)
    result = ectors("export", "curves.db", "--to", "gp")
    Path("curves.gp").write_text(result.stdout)
    size = result.stderr.split("start gp with -s ")[1].split()[0]
    refused = stock_gp('read("curves.gp");\ntype(curves)')
    assert f"start gp with -s {size}" in refused and "t_VEC" not in refused
    assert stock_gp('read("curves.gp");\n#curves', "-s", size) == "1100000\n"


def test_a_real_is_printed_alike_under_every_sqlite():
    assert ectors("query", ":memory:", "SELECT 1/3.0 a, 2.0 b, 1e20 c, -2.5e-7 d, 0.1 + 0.2 e, "
                  "-1e999 f", "--format", "csv").stdout.splitlines()[1] == \
        "0.3333333333333333,2.0,1.0e+20,-2.5e-07,0.30000000000000004,'-Inf"
