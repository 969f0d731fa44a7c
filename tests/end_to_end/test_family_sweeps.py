"""Sweeps of families."""
import json
import random
import shutil
import subprocess

import pytest

from harness import (ROOT, as_csv, as_json, csv_rows, digest, ectors, generator_orders, gp, sql,
                     stock_gp, table_of, vector_targets)
from scenarios import family_with_short_ranges, kill_merges, kill_sweeps, random_ainvs

TEXTBOOK = "y^2 = x^3 + ax^2 + bx + c"


def options(curve, ranges):
    return ["--curve", curve, *[word for text in ranges.split() for word in ["--range", text]]]


def counts(rows):
    return {row["structure"]: int(row["count"]) for row in rows if int(row["count"])}


@pytest.mark.parametrize("curve, ranges", sorted(
    {(row["curve"], row["ranges"]) for row in table_of("parametrized.tsv")}))
def test_the_reference_counts(curve, ranges):
    expected = counts(row for row in table_of("parametrized.tsv") if row["curve"] == curve)
    singular = expected.pop("singular", 0)
    assert counts(as_csv("sweep", *options(curve, ranges))) == expected
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == [(singular,)]
    assert ectors("verify", "curves.db", "--sample", 2000).returncode == 0


def compare_with_pari(ainvs, ranges, *more):
    """Row by row, with every generator checked on the model, and on each vector target."""
    names = sorted(ranges)
    text = " ".join(f"{name}={lo}:{hi}" for name, (lo, hi) in ranges.items())
    found = counts(as_csv("sweep", *options(ainvs, text), *more))
    box = [list(ranges[name]) for name in names]
    lines = gp(f'forvec(v = {box}, my(e = substvec({ainvs}, [{",".join(names)}], v)); '
               'print(v, "|", e, "|", if(#ellinit(e), structure(e), "singular")))')
    members = [tuple(line.replace(" ", "").split("|")) for line in lines]
    groups = [structure for _, _, structure in members]
    assert found == {group: groups.count(group) for group in set(groups) - {"singular"}}
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == [(groups.count("singular"),)]
    key = " || ',' || ".join(names)
    rows = sql("curves.db", f"SELECT '[' || {key} || ']', ainvs, structure, generators "
               f"FROM {'curves' if 'all' in more else 'torsion'} ORDER BY {', '.join(names)}")
    left_out = {"singular"} if "all" in more else {"singular", "[]"}
    assert [row[:3] for row in rows] == [row for row in members if row[2] not in left_out]
    sample = rows[::1 + len(rows) // 300]
    assert generator_orders([[row[1], row[3]] for row in sample]) == [row[2] for row in sample]
    assert all(len(json.loads(row[3])) == len(json.loads(row[2])) for row in rows)
    ectors("verify", "curves.db", "--full", "--sample", 100)
    for target in vector_targets():
        ectors("sweep", *options(ainvs, text), *more, "--vector-target", target,
               "--db", f"{target}.db")
        assert digest(f"{target}.db") == digest("curves.db"), target


@pytest.mark.parametrize("seed", range(12))
def test_random_equations_against_pari(seed):
    generator = random.Random(seed)
    names = ["r", "s", "t"][:1 + seed % 3]
    ainvs = random_ainvs(generator, names, seed % 4 == 1)
    ranges = {name: (-2, 2) for name in names}
    centre = generator.choice([0, 0, 10**9, -10**18 + 3000])
    reach = 3000 // 4**(len(names) - 1)
    ranges[generator.choice(names)] = (centre - reach, centre + reach)
    compare_with_pari(ainvs, ranges)


@pytest.mark.parametrize("seed", range(6))
def test_short_ranges_against_pari(seed):
    compare_with_pari(*family_with_short_ranges(seed, 15_000))


@pytest.mark.parametrize("ainvs, ranges, more", [
    # Lines that are singular throughout.
    ("[0,-s-t,0,s*t,0]", {"s": (-1, 1), "t": (-2000, 2000)}, []),
    # Isogenous to curves with a point of order 5, so that 5 divides every count of points.
    ("[1-t,-t,-t,5*t*(1-2*t-t^2),t*(1-15*t+5*t^2-10*t^3-t^4)]", {"t": (-1500, 1500)}, []),
    # The constant term runs, with a slope that small primes divide.
    ("[1,r,1,s,-35*t+r]", {"r": (0, 1), "s": (-4, -3), "t": (-3000, 3000)}, []),
    ("[0,0,0,s/7,t/2]", {"s": (10**18 - 1, 10**18), "t": (-3000, 3000)}, []),
    ("[0,0,0,0,t^9*10^30]", {"t": (-400, 400)}, []),
    ("[p,q,r,s,t+u]", dict.fromkeys("pqrstu", (-1, 1)), ["--store", "all"])])
def test_special_families_against_pari(ainvs, ranges, more):
    compare_with_pari(ainvs, ranges, *more)


def test_the_plane_as_a_curve_with_parameters(box):
    ectors("sweep", *options("[a,b]", "a=-1000:1000 b=-1000:1000"))
    rows = "SELECT a, b, structure, generators FROM torsion ORDER BY a, b"
    assert sql("curves.db", rows) == sql(box, rows)


def test_an_equation_that_is_not_monic_has_its_points_on_its_ainvs():
    ectors("sweep", *options("d y^2 = 4x^3 - x", "d=0:3"))
    assert sql("curves.db", "SELECT ainvs, generators FROM torsion WHERE d = 3") == \
        [("[0,0,0,-36,0]", "[[0,0],[-6,0]]")]
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == [(1,)]


def test_a_dense_line_among_sparse_ones_and_a_long_singular_one():
    found = counts(as_csv("sweep", *options("y^2 = x^3 + tx + s(s - 5)", "s=4:6 t=1:3e5")))
    assert found["[2]"] > 299_000 and sum(found.values()) == 900_000
    ectors("verify", "curves.db", "--full", "--sample", 1000)
    ectors("sweep", *options("y^2 = x^3 + stx", "s=0 t=1:1e10"), "--db", "singular.db")
    assert sql("singular.db", "SELECT singular_pairs FROM summary") == [(10**10,)]


def test_growing_and_shards_give_one_sweep():
    whole = options(TEXTBOOK, "a=-30:40 b=-50:50 c=-60:70") + ["--min-order", 3]
    ectors("sweep", *whole, "--db", "whole.db")
    ectors("sweep", *options("[0,a,0,b,c]", "c=0:9 b=0:9 a=0:9"), "--min-order", 3)
    plan = as_json("sweep", *whole, "--dry-run")
    assert plan["curves"] == 71 * 101 * 131 - 1000 and plan["engine"] == "sieve"
    shutil.copy("curves.db", "corner.db")
    ectors("sweep", *options("x^3 + c + x(b + ax) = y*y", "a=-30:40 b=-50:50 c=-60:70"))
    assert digest("curves.db") == digest("whole.db")
    for i in range(3):
        ectors("sweep", *whole, "--shard", f"{i}/3", "--db", f"{i}.db")
    assert "--range a=" in ectors("stats", "0.db").stderr
    ectors("merge", "all.db", "corner.db", "0.db", "1.db", "2.db")
    assert digest("all.db") == digest("whole.db")


def test_kills():
    words = " ".join(options("[0,a,0,b,c]", "a=-150:150 b=-150:150 c=-150:150"))
    kill_sweeps(words, 3)
    kill_merges(words, 2)


def test_the_estimate_is_near_the_truth():
    words = options("y^2 = x(x-m)(x+n)", "m=1:300 n=1:300")
    assert 80_000 < as_json("sweep", *words, "--dry-run")["rows"] < 100_000


def test_growth_goes_by_the_largest_parameter():
    curve = "y^2 = x(x-m)(x+n)"
    ectors("sweep", *options(curve, "m=1:150 n=-20:120"), "--min-order", 8)
    steps = as_csv("stats", "curves.db", "--by", "bound")
    assert sorted({int(row["bound"]) for row in steps}) == [10, 100, 150]
    assert counts(row for row in steps if row["bound"] == "100") == \
        counts(as_csv("sweep", *options(curve, "m=1:100 n=-20:100"), "--db", "part.db"))


def test_names_stay_names_in_every_output():
    ectors("sweep", *options("y^2 + xy = x^3 + order x + group_1", "order=3:5 group_1=0:2"))
    expected = {"group1": "1", "order": "4", "ainvs": "[1,0,0,4,1]", "structure": [2],
                "torsion_order": 2, "generators": [["-1/4", "1/8"]]}
    assert expected in as_json("query", "curves.db", "SELECT * FROM torsion")
    exported = csv_rows(ectors("export", "curves.db", "--to", "csv").stdout)
    assert exported == as_csv("query", "curves.db", "SELECT * FROM torsion ORDER BY 1, 2")
    program = ectors("export", "curves.db", "--to", "gp").stdout
    assert "[1, 4, [1, 0, 0, 4, 1], [2], [[-1/4, 1/8]]]" in stock_gp(program + "print(curves)")
    for kind in ["map", "growth", "frequencies"]:
        ectors("plot", "curves.db", "--kind", kind, "-o", "picture.svg")


@pytest.mark.parametrize("curve, ranges, cause", [
    (TEXTBOOK, "a=1 b=1", "c has no range"),
    ("[a,1]", "a=1 b=1", "no such parameter"),
    ("[a,1]", "1:5", "NAME=LO:HI"),
    ("[a,1]", "a=1 a=2", "more than one"),
    ("[a,1]", "a=0:1e18+1", "limit"),
    ("y^2 = (x - t)^2 (x + s)", "s=1:5 t=1:5", "singular for every value"),
    ("[x,1]", "x=1:5", "coordinates"),
    ("[structure,1]", "structure=1:5", "fixed column"),
    ("[a,A]", "a=1 A=1", "apart"),
    ("[a,1]", 'a"b=1', "cannot name"),
    ("[t^65,1]", "t=1:5", "limit of 64"),
    ("[(a+b+c+d+f+g)^8,0,0,0,1]", "a=1 b=1 c=1 d=1 f=1 g=1", "terms"),
    ("[a+b+c+d+f+g+h,1]", "a=1 b=1 c=1 d=1 f=1 g=1 h=1", "six")])
def test_refusals(curve, ranges, cause, tmp_path):
    assert cause in ectors("sweep", *options(curve, ranges), status=2).stderr
    assert not list(tmp_path.iterdir())


def test_what_has_no_meaning_is_refused():
    words = options("[0,k]", "k=1:50")
    ectors("sweep", *words)
    before = digest("curves.db")
    for command, cause in [(["sweep", *words, "--engine", "families"], "(a, b) plane"),
                           (["sweep", *words, "--bound", 5], "--range"),
                           (["sweep", *options("[k,0]", "k=1:50")], "one equation"),
                           (["sweep", "--bound", 5], "one equation"),
                           (["stats", "curves.db", "--minimal"], "no meaning"),
                           (["stats", "curves.db", "--by", "height"], "no meaning")]:
        assert cause in ectors(*command, status=2).stderr
    assert digest("curves.db") == before


@pytest.mark.parametrize("damage", ["UPDATE order_two SET _x1 = _x1 + 1", "DELETE FROM order_two",
                                    "UPDATE order_two SET ainvs = '[0,0,0,0,2]'"])
def test_verify_finds_damage(damage):
    ectors("sweep", *options("[0,k]", "k=1:50"))
    sql("curves.db", damage)
    assert "FAILED" in ectors("verify", "curves.db", status=1).stdout


def test_the_fixture_opens_and_grows():
    shutil.copy(ROOT / "data" / "formats" / "2-curve.db", "old.db")
    ectors("verify", "old.db", "--full")
    words = options("[1,0,0,s,t]", "s=-50:9 t=0:90")
    ectors("sweep", *words, "--db", "old.db")
    ectors("sweep", *words)
    assert digest("old.db") == digest("curves.db")
    assert subprocess.check_output(
        ["sqlite3", "old.db", "SELECT structure FROM torsion WHERE ainvs = '[1,0,0,-45,81]'"],
        text=True) == "[10]\n"
