"""Families as papers print them: the generic group, and the sieve for exceptional members."""
import collections
import json
import shutil
import subprocess

import pytest

from harness import (ROOT, as_csv, as_json, csv_rows, digest, ectors, generator_orders, gp, sql,
                     stock_gp, table_of, vector_targets)
from scenarios import kill_merges, kill_sweeps

GROUPS = ["[]", "[2]", "[3]", "[4]", "[5]", "[6]", "[7]", "[8]", "[9]", "[10]", "[12]", "[2,2]",
          "[2,4]", "[2,6]", "[2,8]"]
KUBERT_6 = "y^2 + (1-c)xy - by = x^3 - bx^2, b = c + c^2"


def counts(rows):
    return {row["structure"]: int(row["count"]) for row in rows if int(row["count"])}


def squeezed(lines):
    return [line.replace(" ", "") for line in lines]


def stored_groups(path="curves.db"):
    return dict(sql(path, "SELECT structure, count(*) FROM torsion GROUP BY structure"))


@pytest.mark.parametrize("exceptional", [[], ["--exceptional"]])
@pytest.mark.parametrize("row", table_of("families.tsv"), ids=lambda row: row["note"])
def test_the_reference_counts(row, exceptional):
    expected = {group: int(n) for group, n in (pair.split(":") for pair in row["counts"].split())}
    found = as_csv("sweep", "--curve", row["curve"], *row["options"].split(), *exceptional)
    assert counts(found) == expected
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == [(int(row["singular"]),)]
    expected.pop(row["generic"] if exceptional else "[]", None)
    assert stored_groups() == expected
    assert as_json("family", row["curve"])["structure"] == json.loads(row["generic"])
    assert "by the Hensel method with no sieve" in \
        ectors("verify", "curves.db", "--full", "--sample", 100).stdout


def test_gp_reads_what_family_prints():
    group = "[2,8]"
    [curve] = gp(f"print(kubert({group}, t))")
    family = as_json("family", curve)
    assert family["structure"] == json.loads(group) and family["parameters"] == ["t"]
    points = str(family["generators"]).replace("'", "")
    assert gp(f"""my(E = ellinit({family['ainvs']}), G = {points}, g = {group});
        print(E[1..5] == {curve}, E.disc == {family['discriminant']},
              E.j == {family['j_invariant']});
        print([ellisoncurve(E, P) * [n | n <- [1..12], ellmul(E, P, n) == [0]][1] | P <- G] == g)
        """) == ["111", "1"]


def compare_with_pari(ainvs, numerators, denominators):
    """Row by row, with --exceptional. Returns the generic group and the larger ones."""
    generic = str(as_json("family", ainvs)["structure"]).replace(" ", "")
    window = "t={}:{}/{}:{}".format(*numerators, *denominators)
    found = counts(as_csv("sweep", "--curve", ainvs, "--rational", window, "--exceptional"))
    members = [tuple(line.split("|")) for line in squeezed(gp(f"""
        my(f = {ainvs}); forvec(v = {[list(numerators), list(denominators)]}, if(gcd(v) == 1,
          my(e = iferr(subst(f, t, v[1]/v[2]), error, []));
          print(v[1], "|", v[2], "|", e, "|",
                if(#e && #ellinit(e), structure(e), "singular"))))"""))]
    expected = collections.Counter(member[3] for member in members)
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == \
        [(expected.pop("singular", 0),)]
    assert found == expected
    rows = sql("curves.db", "SELECT '' || t_num, '' || t_den, ainvs, structure, generators "
                            "FROM torsion ORDER BY t_num, t_den")
    assert [row[:4] for row in rows] == [m for m in members if m[3] not in [generic, "singular"]]
    assert generator_orders([[row[2], row[4]] for row in rows]) == [row[3] for row in rows]
    return generic, set(expected) - {generic}


VARIANTS = {
    "itself": "f",
    "isogenous": "isogenous(f)",
    "twisted": "twisted(f, if(#g % 2, -3, t))",
    "substituted": "subst(f, t, (3*t + random(9))/(7*t - 1 - random(9)))",
    "squared": "subst(f, t, t^2 + random(3))"}


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("group", GROUPS[1:])
def test_kuberts_families_and_their_relatives(group, variant):
    [curve] = gp(f"my(g = {group}, f = kubert(g, t)); setrand({1 + GROUPS.index(group)}); "
                 f"print({VARIANTS[variant]})")
    generic, _ = compare_with_pari(curve, (-24, 24), (1, 24))
    assert generic == group or variant != "itself"


@pytest.mark.parametrize("small, large", [
    ("[]", "[2]"), ("[]", "[3]"), ("[]", "[5]"), ("[]", "[7]"), ("[2]", "[4]"), ("[2]", "[6]"),
    ("[2]", "[10]"), ("[2]", "[2,2]"), ("[3]", "[6]"), ("[3]", "[9]"), ("[4]", "[8]"),
    ("[4]", "[12]"), ("[4]", "[2,4]"), ("[5]", "[10]"), ("[6]", "[12]"), ("[6]", "[2,6]"),
    ("[8]", "[2,8]"), ("[2,2]", "[2,4]"), ("[2,2]", "[2,6]"), ("[2,4]", "[2,8]")])
def test_each_way_in_which_a_group_can_grow(small, large):
    [curve] = gp(f"print(through({small}, {large}))")
    generic, larger = compare_with_pari(curve, (-40, 40), (1, 40))
    assert generic == small and large in larger


# The primes up to 41 divide this denominator.
PRIMORIAL = 304250263527210


@pytest.mark.parametrize("group, root", [("[4]", "(t^2 - 1)/16"), ("[6]", "(10 - 2*t)/(t^2 - 9)")])
@pytest.mark.parametrize("r, s", [(10**8 + 7, 10**7 + 19), (-987654323, 9699690)])
def test_far_windows_around_an_exceptional_member(group, root, r, s):
    curve, centre = gp(f"my(c = subst({root}, t, {r}/{s})); "
                       f"print(kubert({group}, t)); print([numerator(c), denominator(c)])")
    r, s = json.loads(centre)
    assert compare_with_pari(curve, (r - 30, r + 30), (s - 20, s + 20))[1]


def test_denominators_that_many_sieving_primes_divide():
    curve = f"[0,0,0,1,{PRIMORIAL}*t - 3]"
    assert compare_with_pari(curve, (-30, 30), (PRIMORIAL - 20, PRIMORIAL + 20))[1]


@pytest.mark.parametrize("first, second", [
    ("y^2 = x(x-1)(x-\\lambda)", "y² = x(x − 1)(x − λ)"),
    ("y^2 = x(x-1)(x-\\lambda)", "v^2 = u(u-1)(u-lambda)"),
    ("y^2 = x^3 + \\frac{x}{\\lambda}", "[0,0,0,m,0]; m = 1/n; n = lambda"),
    ("[1-c,-b,-b,0,0] where c = b/lambda, b = (2lambda-1)(lambda-1)",
     "y^2 + (1-c)xy - by = x^3 - bx^2, b = (2\\lambda-1)(\\lambda-1), c = b/\\lambda")])
def test_spellings_of_one_family_share_a_database(first, second):
    ectors("sweep", "--curve", first, "--rational", "lambda=5")
    ectors("sweep", "--curve", second, "--rational", "λ=9")
    ectors("sweep", "--curve", second, "--rational", "\\lambda=9", "--db", "direct.db")
    assert digest("curves.db") == digest("direct.db")
    assert sql("curves.db", "SELECT max(lambda_den) FROM torsion") == [(9,)]


@pytest.mark.parametrize("curve, cause", [
    ("y^2 = x^3 + b, b = c + t, c = 2b", "circle"),
    ("y^2 = x^3 + 1/(t - t) + t", "0"),
    ("y^2 = x^3 + x/b, b = (t+1)^2 - t^2 - 2t - 1", "0"),
    ("y^2 = x^5 + t", "genus"),
    ("x^2 + y^2 = t", "genus"),
    ("y^2 = (x^2 + t)^2", "genus"),
    ("y^2 = x^3 + t^1000", "limit")])
def test_refusals(curve, cause, tmp_path):
    assert cause in ectors("family", curve, status=2).stderr
    assert cause in ectors("sweep", "--curve", curve, "--rational", "t=5", status=2).stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("options, cause", [
    ("--rational t=0", "at least 1"), ("--rational t=1:5", "RLO:RHI/SLO:SHI"),
    ("--rational t=1:5/0:5", "at least 1"), ("--rational t=1e11", "limit"),
    ("--rational t=5 --range t=1:5", "more than one"),
    ("--rational t=5 --exceptional --store all", "conflicts")])
def test_bad_options(options, cause):
    assert cause in ectors("sweep", "--curve", "[t,1]", *options.split(), status=2).stderr


def test_family_asks_when_it_cannot_tell_the_coordinates():
    assert "--parameters" in ectors("family", "u^3 + v^3 + w^3 = 1", status=2).stderr
    assert as_json("family", "u^3 + v^3 + w^3 = 1", "--parameters", "w")["parameters"] == ["w"]


def test_a_jacobian_is_labelled_and_the_generic_group_named():
    heading = ectors("sweep", "--curve", "x^3 + y^3 + 1 = 3txy", "--rational", "t=9").stdout
    assert "generic group Z/3" in heading and "Jacobian" in heading
    assert "Jacobian" in ectors("family", "x^3 + y^3 + 1 = 3txy").stdout
    assert "Jacobian" in ectors("export", "--to", "gp").stdout
    assert "Jacobian" in ectors("query", "curves.db", "SELECT * FROM torsion").stderr


def test_a_large_sweep_suggests_exceptional():
    words = ["sweep", "--curve", KUBERT_6, "--dry-run", "--rational"]
    assert "--exceptional" in ectors(*words, "c=3000").stderr
    assert "--exceptional" not in ectors(*words, "c=30").stderr


def test_growing_and_shards_give_one_sweep():
    def words(height):
        return ["sweep", "--curve", KUBERT_6, "--rational", f"c={height}", "--exceptional"]

    ectors(*words(3000), "--db", "whole.db")
    ectors(*words(100))
    [new] = gp("print(4 * sum(n = 101, 3000, eulerphi(n)))")
    assert as_json(*words(3000), "--dry-run")["curves"] == int(new)
    shutil.copy("curves.db", "small.db")
    ectors("sweep", "--rational", "c=3000")
    assert digest("curves.db") == digest("whole.db")
    for i in range(3):
        ectors(*words(3000), "--shard", f"{i}/3", "--db", f"{i}.db")
    assert "--rational c=" in ectors("stats", "0.db").stderr
    ectors("merge", "all.db", "small.db", "0.db", "1.db", "2.db")
    assert digest("all.db") == digest("whole.db")
    assert "seeded windows" in ectors("verify", "all.db", "--full", "--sample", 100).stdout

    small = counts(as_csv("stats", "small.db"))
    assert small == counts(as_csv("stats", "all.db", "--rational", "c=100"))
    assert small == counts(row for row in as_csv("stats", "all.db", "--by", "bound")
                           if row["bound"] == "100")
    assert "one equation" in \
        ectors("sweep", "--curve", KUBERT_6, "--range", "c=1:5", status=2).stderr


def test_long_lines_against_a_cover_that_is_searched_by_ratpoints():
    ectors("sweep", "--curve", KUBERT_6, "--rational", "c=30000", "--exceptional")
    found = sql("curves.db", "SELECT c_num, c_den FROM torsion WHERE structure = '[2,6]'")
    lines = gp("foreach(Set([P[1] | P <- hyperellratpoints((x + 1)*(9*x + 1), 30000)]), c, "
               "if(#ellinit(kubert([6], c)), print([numerator(c), denominator(c)])))")
    assert len(found) > 20_000 and sorted(map(list, found)) == sorted(map(json.loads, lines))


def test_kills():
    words = "--curve [1,-t,-t,0,0] --rational t=12000 --exceptional"
    kill_sweeps(words, 3)
    kill_merges(words, 2)


def test_where_no_group_is_larger_there_are_no_rows():
    [curve] = gp("print(kubert([2,8], t))")
    [members] = gp("print(4 * sum(n = 1, 2000, eulerphi(n)) - 1)")
    found = counts(as_csv("sweep", "--curve", curve, "--rational", "t=2000", "--exceptional"))
    [(singular,)] = sql("curves.db", "SELECT singular_pairs FROM summary")
    assert found == {"[2,8]": int(members) - singular} and singular < 10 and not stored_groups()
    ectors("sweep", "--rational", "t=2100")


@pytest.mark.parametrize("ranges", [("s=-2:2", "t=1:200000"), ("s=1:200000", "t=-2:2")])
def test_a_line_on_which_every_member_is_exceptional(ranges):
    short = min(ranges, key=len)[0]
    found = counts(as_csv("sweep", "--curve", f"y^2 = x(x^2 + (s + t)^2 x + 1 + 7{short})",
                          "--range", ranges[0], "--range", ranges[1], "--exceptional"))
    assert sum(found.values()) == 10**6
    ectors("verify", "curves.db", "--full", "--sample", 100)
    ectors("sweep", "--curve", f"y^2 = x(x^2 - (s + t)^2 + {short} x)", "--range", ranges[0],
           "--range", ranges[1], "--exceptional", "--db", "split.db")
    assert stored_groups("split.db")["[2,2]"] >= 200_000


def test_verify_finds_a_member_that_is_counted_as_generic():
    ectors("sweep", "--curve", KUBERT_6, "--rational", "c=30", "--exceptional")
    sql("curves.db", "DELETE FROM higher_torsion WHERE structure = '[12]'")
    report = ectors("verify", "curves.db", "--full", "--sample", 0, status=1).stdout
    assert "has torsion Z/12 but no row" in report.split("with no sieve")[1]


def test_every_output_takes_fractions():
    ectors("sweep", "--curve", KUBERT_6, "--rational", "c=40", "--exceptional")
    rows = csv_rows(ectors("export", "--to", "csv", "--group", "Z/12", "--add", "conductor").stdout)
    assert rows and [row["conductor"] for row in rows] == [
        gp(f"print(ellglobalred(ellinit(kubert([6], {row['c_num']}/{row['c_den']})))[1])")[0]
        for row in rows]
    program = ectors("export", "--to", "gp").stdout
    assert stock_gp(program + "print(#[c | c <- curves, c[3][1] != 1 - c[1]/c[2]])") == "0\n"
    for kind in ["map", "growth", "frequencies"]:
        ectors("plot", "--kind", kind, "-o", "picture.svg")
    assert "\\mathrm{den}(c)" in ectors("stats", "--format", "latex").stdout


def test_the_fixture_opens_and_grows():
    shutil.copy(ROOT / "data" / "formats" / "3-rational.db", "old.db")
    ectors("verify", "old.db", "--full")
    words = ["--curve", "[1,-t,-t,0,0]", "--rational", "t=60", "--exceptional"]
    ectors("sweep", *words, "--db", "old.db")
    ectors("sweep", *words)
    assert digest("old.db") == digest("curves.db")
    assert subprocess.check_output(["sqlite3", "old.db", "PRAGMA user_version"]) == b"3\n"
    ectors("sweep", "--curve", "[1,-t,-t,0,0]", "--range", "t=1:9", "--exceptional", "--db", "2.db")
    assert sql("2.db", "PRAGMA user_version") == [(2,)]


def test_exceptional_members_where_one_parameter_may_be_a_power_of_the_other():
    ectors("sweep", "--curve", "y^2 + 3axy + by = x^3", "--range", "a=1:20", "--range", "b=1:20",
           "--exceptional")
    assert [f"{a} {b}" for a, b in sql("curves.db", "SELECT a, b FROM torsion ORDER BY a, b")] == \
        gp("for(a = 1, 20, for(b = 1, 20, my(e = ellinit([3*a, 0, b, 0, 0])); "
           'if(#e && elltors(e)[1] > 3, print(a, " ", b))))')


def test_a_file_of_exceptional_members_is_called_so():
    words = ["sweep", "--curve", KUBERT_6, "--rational", "c=9"]
    ectors(*words, "--exceptional")
    for message in [ectors("query", "curves.db", "SELECT 1").stderr,
                    ectors("export", "--to", "gp", "--group", "Z/6", status=2).stderr,
                    ectors(*words, "--min-order", 9, status=2).stderr]:
        assert "made with --exceptional" in message and "--min-order 7" not in message


def test_each_vector_target_sieves_a_family_alike():
    targets = vector_targets()
    [row] = [row for row in table_of("families.tsv") if row["note"] == "Kubert's Z/4"]
    for target in targets:
        found = as_csv("sweep", "--curve", row["curve"], *row["options"].split(), "--exceptional",
                       "--vector-target", target, "--db", f"{target}.db")
        assert {f"{g}:{n}" for g, n in counts(found).items()} == set(row["counts"].split())
        # Longer lines take the wheel and the paired patterns too.
        ectors("sweep", "--curve", KUBERT_6, "--rational", "c=-2e5:2e5/1:40", "--exceptional",
               "--vector-target", target, "--db", f"long-{target}.db")
    assert len({digest(f"long-{target}.db") for target in targets}) == 1
