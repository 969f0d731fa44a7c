"""curves_with, and lists far out."""
import json
import sqlite3
import subprocess
import threading

import pytest

from harness import (BUILD, ROOT, SANITIZED, answers, as_csv, csv_rows, ectors, gp, messages, sql)

EXTENSION = BUILD / "ectors_sqlite"
loads_extension = pytest.mark.skipif(SANITIZED, reason="a plain host cannot load sanitized code")


def asked(statement):
    return as_csv("query", ":memory:", statement)


@pytest.mark.parametrize("group", ["[2]", "[3]", "[7]", "[2,4]"])
def test_the_rows_are_those_of_a_sweep_in_the_order_of_list(group):
    ectors("sweep", "--height", "1e9")
    rows = asked(f"SELECT * FROM curves_with('{group}', 1e9)")
    assert rows and rows == as_csv(
        "query", "curves.db", "SELECT a, b, minimal, generators FROM torsion "
        f"WHERE structure = '{group}' ORDER BY naive_height(a, b), a, b")
    assert [(row["a"], row["b"]) for row in rows] == \
        [(row["a"], row["b"]) for row in as_csv("list", "--height", "1e9", "--group", group)]


@pytest.mark.parametrize("condition", ["minimal", "minimal = 1"])
def test_far_rows_are_paris_and_as_many_as_the_census_says(condition):
    rows = asked("SELECT a, b, conductor(a, b) n FROM curves_with('Z/12', '1e54') "
                 f"WHERE {condition}")
    [published] = [row for row in csv_rows((ROOT / "data" / "census.csv").read_text())
                   if row["height"] == str(10**54) and row["name"] == "Z/12"]
    assert len(rows) == int(published["minimal_count"]) > 50
    pairs = [[int(row["a"]), int(row["b"])] for row in rows]
    assert gp(f"foreach({pairs}, e, print(structure(e), isminimal(e[1], e[2]), "
              "ellglobalred(ellinit(e))[1]))") == [f"[12]1{row['n']}" for row in rows]


def test_it_streams_and_joins():
    assert len(asked("SELECT * FROM curves_with('trivial', '1e500') LIMIT 3000")) == 3000
    assert asked("SELECT count(*) n FROM json_each('[\"Z/7\", \"Z/5\", null]') g, "
                 "curves_with(g.value, 27 * 166 * 166)") == [{"n": "1"}]


def test_any_condition_can_be_asked():
    rows = asked("SELECT a, b, minimal FROM curves_with('Z/7', '1e24')")
    count = "SELECT count(*) n FROM curves_with('Z/7', '1e24') WHERE "
    assert asked(count + "a < 0 OR b < 0") == [{"n": "62"}]
    assert asked(count + "minimal = 1 OR a = -688") == \
        [{"n": str(sum(row["minimal"] == "1" or row["a"] == "-688" for row in rows))}]
    assert asked(count + "minimal IN (0, 1)") == [{"n": str(len(rows))}]
    assert asked("SELECT count(*) n FROM curves_with WHERE max_height = '1e24' AND "
                 "(group_name = 'Z/7' OR group_name = 'Z/7')") == [{"n": str(len(rows))}]


def test_a_long_coefficient_is_noted():
    query = "SELECT a FROM curves_with('Z/12', '{}') WHERE minimal = 1 AND b < 0"
    assert "b gave" in ectors("query", ":memory:", query.format("1e50")).stderr
    assert not messages(ectors("query", ":memory:", query.format("1e36")))


@pytest.mark.parametrize("arguments, cause", [
    ("'Z/11', 9", "Z/11"), ("'Z/2'", "a group and a height"), ("'Z/2', -1", "negative"),
    ("'Z/2', 1e72", "in quotes")])
def test_bad_arguments(arguments, cause):
    assert cause in \
        ectors("query", ":memory:", f"SELECT * FROM curves_with({arguments})", status=2).stderr


@loads_extension
def test_the_shell_keeps_a_table_and_a_host_can_interrupt():
    subprocess.run(["sqlite3", "kept.db", f".load {EXTENSION}",
                    "CREATE TABLE t AS SELECT * FROM curves_with('Z2xZ8', '1e36') WHERE minimal"],
                   check=True)
    assert sql("kept.db", "SELECT json_array_length(generators) FROM t") == [(2,)] * 3
    connection = sqlite3.connect(":memory:", check_same_thread=False)
    connection.enable_load_extension(True)
    connection.load_extension(str(EXTENSION))
    threading.Timer(0.5, connection.interrupt).start()
    with pytest.raises(sqlite3.OperationalError, match="interrupt"):
        connection.execute("SELECT count(*) FROM curves_with('Z/7', '1e300')").fetchall()


def test_the_refusal_of_a_sweep_names_the_other_ways():
    message = ectors("sweep", "--height", "1e72", status=2).stderr
    assert "curves_with" in message and "ectors list" in message


def test_a_discriminant_that_all_small_primes_divide():
    curves = gp("my(d = vecprod(primes(3000))); print([-43*d^2, 166*d^3]); "
                "print([-43*d^4, 166*d^6]); print(kubert([5], d))")
    assert answers("torsion_structure(curve)", curves) == ["[]", "[7]", "[5]"]
    found = json.loads(ectors("curve", curves[0], "--format", "json").stdout)
    assert [str(found["good_prime"])] == gp("print(prime(3001))")
