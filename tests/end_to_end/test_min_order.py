"""Sweeps that count the common groups, and store the others."""
import re
import shutil
import subprocess

import pytest

from harness import (ROOT, as_csv, as_json, counts_in, digest, ectors, gp, reference_counts,
                     running, sql)
from scenarios import kill_merges, kill_sweeps

ROWS = "SELECT * FROM torsion WHERE torsion_order >= {} ORDER BY a, b"


@pytest.mark.parametrize("engine", ["sieve", "parametrization"])
@pytest.mark.parametrize("min_order", [3, 4, 5, 7])
def test_the_rows_are_those_of_a_full_sweep_less_the_small_groups(box, engine, min_order):
    ectors("sweep", "--bound", 300, "--min-order", min_order, "--engine", engine)
    assert counts_in(as_csv("sweep", "--bound", 1000, "--engine", engine)) == \
        reference_counts("--bound 1000")
    assert sql("curves.db", ROWS.format(0)) == sql(box, ROWS.format(min_order))
    assert sql("curves.db", "SELECT min_order, curve FROM summary") == [(min_order, None)]
    assert sql("curves.db", "SELECT DISTINCT stored = (torsion_order >= %d) FROM frequencies"
               % min_order) == [(1,)]
    ectors("verify", "curves.db", "--full", "--sample", 1000)
    assert as_csv("stats", "curves.db", "--by", "bound") == as_csv("stats", box, "--by", "bound")


@pytest.mark.parametrize("min_order, version", [(1, 1), (2, 1), (3, 2)])
def test_only_a_new_feature_makes_a_new_format(min_order, version):
    ectors("sweep", "--bound", 10, "--min-order", min_order)
    assert sql("curves.db", "PRAGMA user_version") == [(version,)]


def test_counts_pass_64_bits_and_verify_says_what_it_sieved():
    found = counts_in(as_csv("sweep", "--bound", "1e12", "--min-order", 5))
    assert found == counts_in(as_csv("census", "--bound", "1e12"))
    assert sql("curves.db", "SELECT count(*) FROM torsion") == [(19_856,)]
    assert sql("curves.db", "SELECT count, fraction > 0.999 FROM frequencies LIMIT 1") == \
        [(str(found["[]"][0]), 1)]
    report = ectors("verify", "curves.db", "--full", "--sample", 1000).stdout
    assert "100 around stored rows" in report and "not checked by the sieve" in report


def test_shards_and_overlapping_inputs_merge_to_one_sweep():
    options = ["--bound", "1e7", "--min-order", 3]
    ectors("sweep", *options)
    for i in range(5):
        ectors("sweep", *options, "--shard", f"{i}/5", "--db", f"{i}.db")
    rows = [sql(f"{i}.db", "SELECT count(*) FROM torsion")[0][0] for i in range(5)]
    assert max(rows) < 1.2 * min(rows)
    ectors("sweep", "--bound", "3e6", "--min-order", 3, "--db", "middle.db")
    ectors("merge", "all.db", "middle.db", *[f"{i}.db" for i in range(5)])
    assert digest("all.db") == digest("curves.db")
    ectors("verify", "all.db", "--sample", 1000)


def test_kills():
    kill_sweeps("--bound 3e7 --min-order 3", 6)
    kill_merges("--bound 3e7 --min-order 3", 4)


def test_nobody_takes_an_omitted_group_for_trivial():
    ectors("sweep", "--bound", 100, "--min-order", 3)
    for command in [["query", "SELECT 1"], ["export", "--to", "gp"],
                    ["plot", "--kind", "map", "-o", "map.svg"]]:
        assert "Z/2 are counted but not" in ectors(command[0], "curves.db", *command[1:]).stderr
    assert "no rows" in ectors("export", "curves.db", "--to", "gp", "--group", 2, status=2).stderr
    example = (ROOT / "schema" / "queries" / "any_covered_curve.sql").read_text()
    assert as_json("query", "curves.db", example.replace("-4, 1", "1, 0"))[0]["structure"] == [2]
    for other in [["--min-order", 4], ["--store", "nontrivial"]]:
        assert "made with --min-order 3" in ectors("sweep", "--bound", 200, *other, status=2).stderr
    ectors("sweep", "--bound", 10, "--db", "full.db")
    assert "conflicts" in ectors("merge", "x.db", "full.db", "curves.db", status=2).stderr


@pytest.mark.parametrize("damage, merges", [
    ("DELETE FROM order_three WHERE a = 0", False), ("DELETE FROM pieces", False),
    ("UPDATE counts SET count = count + (id = 1) - (id = 0)", False),
    ("UPDATE order_three SET x = x + 1 WHERE a = 0", True)])
def test_damage_is_found(damage, merges):
    ectors("sweep", "--bound", 100, "--min-order", 3)
    sql("curves.db", damage)
    assert "FAILED" in ectors("verify", "curves.db", status=1).stdout
    ectors("merge", "out.db", "curves.db", status=0 if merges else 1)


@pytest.mark.parametrize("options, status", [("--bound 1e10", 2),
                                             ("--bound 1e8 --engine sieve --dry-run", 0)])
def test_a_sweep_too_large_or_too_long_says_what_a_minimum_order_would_cost(options, status):
    assert "With --min-order 3, about" in ectors("sweep", *options.split(), status=status).stderr


def test_the_fixture_of_format_2_opens_whole_and_grows():
    shutil.copy(ROOT / "data" / "formats" / "2-min-order.db", "old.db")
    expected = [line.replace(" ", "").split("|")[:4]
                for line in gp("for(a = -45, 0, for(b = 0, 170, row(a, b)))")]
    assert [[str(cell) for cell in (*row[:3], row[4])] for row in sql("old.db", ROWS.format(0))] \
        == [row for row in expected if row[2] not in ["[]", "[2]"]]
    ectors("verify", "old.db", "--full")
    assert counts_in(as_csv("sweep", "--bound", 1000, "--db", "old.db")) == \
        reference_counts("--bound 1000")


@pytest.mark.parametrize("options, first", [
    ("--a 1e18 --b 0:1e18 --group trivial", (10**18, 1)),
    ("--a 1e12:2e12 --b 1e18:2e18 --group 2", (1096382176650, 10**18))])
def test_a_list_ends_at_its_limit(options, first):
    assert [(int(row["a"]), int(row["b"]))
            for row in as_csv("list", *options.split(), "--limit", 1)] == [first]
    assert gp(f"print(elltors(ellinit({list(first)}))[1])") == ["2" if first[1] > 1 else "1"]


@pytest.mark.parametrize("power, width", [(30, 2000), (40, 300)])
def test_a_census_on_an_axis_far_out(power, width):
    found = counts_in(as_csv("census", "--a", 0, "--b", f"10^{power}:10^{power}+{width}"))
    expected = gp(f"""my(lo = 10^{power}, hi = lo + {width}, bad = List());
        forprime(p = 2, sqrtnint(hi, 6), for(k = ceil(lo / p^6), hi \\ p^6, listput(bad, k * p^6)));
        print({width} + 1 - #Set(bad))""")
    assert sum(minimal for _, minimal in found.values()) == int(expected[0])


@pytest.mark.parametrize("words", [["census", "--height", "1e66"],
                                   ["list", "--a", "-1e30:1e30", "--b", "10^40+1", "--group", 2],
                                   ["curve", "[1/3^2000000,1/5^1400000,0,0,1]"]])
def test_a_long_command_says_how_long(words):
    with running(*words, stdin=subprocess.DEVNULL) as process:
        line = next(line for line in process.stderr if "still working" not in line)
        assert any(word in line for word in ["left", "takes about", "may take", "longest search"])


@pytest.mark.parametrize("words", [
    ["rank", -94551, 4075060, "--effort", "1e6"],
    ["list", "--a", "1e100:2e100", "--b", "1e150:2e150", "--group", "Z2xZ8", "--limit", 1]])
def test_a_search_shows_that_it_goes_on_and_no_time_left(words):
    with running(*words) as process:
        lines = [process.stderr.readline() for _ in range(2)]
    for line in lines:
        assert re.search(r"(still working|(<1|[1-9]\d?)% of the longest search), after .*s$", line)
    assert words[0] == "list" or "longest search" in lines[1]
