"""The search for members of high rank."""
import json
import re
import shutil
import subprocess

import pytest

from harness import (BUILD, ROOT, as_csv, as_json, csv_rows, digest, ectors, gp, sql, stock_gp,
                     vector_targets)
from scenarios import survive_kills

SIX = ["--curve", "y^2 + (1-c)xy - by = x^3 - bx^2, b = c + c^2"]
STAGED = [*SIX, "--rational", "c=3000", "--best", 20]


def test_the_sum_is_paris_on_any_model():
    lines = gp("forell(e, 11, 60, print(disguised(e[2]), \";\", nagaosum(ellinit(e[2]), 2500)))")
    curves, sums = zip(*(line.split(";") for line in lines))
    rows = as_csv("batch", "-", "--add", "nagao_sum(2500)", input="\n".join(curves))
    assert [float(row["nagao_sum(2500)"]) for row in rows] == \
        pytest.approx([float(s.replace(" ", "")) for s in sums], abs=1e-11)
    assert as_json("query", ":memory:", "SELECT nagao_sum(0, 16, 1) n, "
                   "nagao_sum(0, 16, 99) = nagao_sum('[0,0,1,0,0]', 99) e") == [{"n": 0, "e": 1}]
    assert "limit" in ectors("curve", 0, 1, "--add", "nagao_sum(1e7)", status=2).stderr


@pytest.mark.parametrize("ainvs, ranges", [
    ("[1-c,-c-c^2,-c-c^2,0,0]", {"c": "-30:30/1:32"}),
    ("[1-(2*t-1)*(t-1)/t,-(2*t-1)*(t-1),-(2*t-1)*(t-1),0,0]", {"t": "-20:20/1:27"}),
    ("[-n^2,0]", {"n": "-700:700"}),
    ("[0,k]", {"k": "-20:20/1:64"}),
    ("[5^4*a,5^6*7*b]", {"a": "-12:12", "b": "-4:4/49:50"}),
    ("[0,-a-b,0,a*b,0]", {"a": "-5:5/1:4", "b": "-5:5/1:4"}),
    ("[p,0,q,r,s]", {"p": "0:1", "q": "0:1", "r": "-8:8", "s": "1000000000:1000000009"})])
def test_an_exhaustive_search_gives_just_paris_best(ainvs, ranges):
    words = [word for name, text in ranges.items()
             for word in ["--rational" if "/" in text else "--range", f"{name}={text}"]]
    rows = as_csv("nagao", "--curve", ainvs, *words, "--exhaustive", "--best", 25, "--primes", 700)
    sides, values, tests = [], [], ["1"]
    for name, text in ranges.items():
        sides += [f"[{side.replace(':', ',')}]" for side in text.split("/")]
        r, s = (f"v[{len(sides) - 1}]", f"v[{len(sides)}]") if "/" in text else \
            (f"v[{len(sides)}]", "1")
        values.append(f"{name} = {r}/{s}")
        tests.append(f"gcd({r}, {s}) == 1")
    lines = gp(f"""my(seen = Map(), all = List());
        forvec(v = [{",".join(sides)}], if({" && ".join(tests)}, my({", ".join(values)});
          my(E = iferr(ellinit({ainvs}), e, []), M); if(#E, M = ellminimalmodel(E)[1..5];
          if(!mapisdefined(seen, M), mapput(seen, M, 1);
             listput(all, [-round(10^20 * nagaosum(E, 700)), v, structure(E[1..5])])))));
        foreach(vecsort(Vec(all), [1, 2])[1..25], m, print(m[1], ";", m[2], ";", m[3]))""")
    expected = [line.replace(" ", "").split(";") for line in lines]
    found = [(list(map(int, list(row.values())[:len(sides)])), row["structure"]) for row in rows]
    assert found == [(json.loads(position), group) for _, position, group in expected]
    assert [float(row["score"]) for row in rows] == \
        pytest.approx([-int(score) / 1e20 for score, _, _ in expected], abs=1e-11)
    assert sql("nagao.db", "SELECT cutoffs FROM summary") == [("none",)]
    assert as_json("query", "nagao.db", "SELECT min(score = nagao_sum(ainvs, 700)) e FROM best") \
        == [{"e": 1}]
    ectors("verify", "nagao.db", "--full")


@pytest.mark.parametrize("words", [
    ["--curve", "[1,-t,-t,0,0]", "--rational", "t=700"],
    ["--curve", "y^2 = x^3 + k", "--range", "k=1:5e5"],
    ["--curve", "y^2 = x(x-a)(x-b)", "--rational", "a=25", "--rational", "b=25"],
    ["--curve", "[0,a,0,b,c]", "--range", "a=1:80", "--range", "b=1:80", "--range", "c=1:80"]])
def test_the_stages_find_most_of_the_best(words):
    words = ["nagao", *words, "--primes", 1500, "--best", 10]
    staged = ectors(*words, "--format", "csv")
    assert "may have been lost" in staged.stderr and "proves nothing" in staged.stderr
    whole = as_csv(*words, "--exhaustive", "--db", "whole.db")
    scores = {row["score"] for row in csv_rows(staged.stdout)}
    assert sum(row["score"] in scores for row in whole) >= 8


def test_the_result_depends_only_on_the_command():
    ectors("nagao", *STAGED, "--threads", 1)
    for target in vector_targets():
        ectors("nagao", *STAGED, "--threads", 3, "--vector-target", target, "--db", f"{target}.db")
        assert digest(f"{target}.db") == digest("nagao.db")
    for i in range(3):
        ectors("nagao", *STAGED, "--shard", f"{i}/3", "--db", f"{i}.db")
    ectors("nagao", *STAGED, "--shard", "1/2", "--db", "half.db")
    merged = ectors("merge", "all.db", "2.db", "half.db", "0.db", "1.db")
    assert digest("all.db") == digest("nagao.db")
    assert merged.stdout == ectors("nagao", *STAGED).stdout


def test_kills():
    survive_kills(lambda path: ["nagao", *SIX, "--rational", "c=2e4", "--db", path], 3, seed=4)


def test_a_larger_region_uses_the_stored_cutoffs():
    plan = as_json("nagao", *STAGED, "--dry-run")
    ectors("nagao", *STAGED)
    larger = ["nagao", *SIX, "--rational", "c=6000", "--best", 20]
    ectors("nagao", "--rational", "c=6000")
    assert sql("nagao.db", "SELECT best, primes, cutoffs FROM summary") == \
        [(20, 8192, plan["cutoffs"])]
    ectors(*larger, "--cutoffs", plan["cutoffs"], "--db", "direct.db")
    assert digest("direct.db") == digest("nagao.db")
    ectors(*larger, "--db", "other.db")
    for words in [["merge", "out.db", "nagao.db", "other.db"], [*larger, "--exhaustive"],
                  [*larger, "--primes", 1000], ["nagao", "--rational", "c=6000", "--best", 30]]:
        assert "was searched with --best 20" in ectors(*words, status=2).stderr


def test_a_dry_run_says_that_only_the_best_are_stored():
    plan = as_json("nagao", *STAGED, "--dry-run")
    assert (plan["store"], plan["rows"], plan["best"]) == ("best", 20, 20)


def test_the_other_commands_on_such_a_file():
    ectors("nagao", "--curve", "y^2 = x^3 + k", "--range", "k=1:300", "--best", 300)
    ectors("annotate", "nagao.db", "--add", "conductor", "--gp", "twice=2*k")
    rows = as_csv("query", "nagao.db", "SELECT * FROM annotated ORDER BY k")
    # 64, 128, 192 and 256 are 2^6 times an earlier one.
    assert len(rows) == 296 and all(int(row["twice"]) == 2 * int(row["k"]) for row in rows)
    assert csv_rows(ectors("export", "nagao.db", "--to", "csv").stdout) == rows
    program = ectors("export", "nagao.db", "--to", "gp").stdout
    assert stock_gp(program + "print([#curves, type(curves[1][5])])") == '[296, "t_REAL"]\n'
    ectors("verify", "nagao.db")
    ectors("plot", "nagao.db", "--kind", "map", "-o", "map.svg")
    ectors("sweep", "--curve", "y^2 = x^3 + k", "--range", "k=1:300")
    for words, cause in [(["stats", "nagao.db"], "no frequencies"),
                         (["plot", "nagao.db", "-o", "a.svg"], "no frequencies"),
                         (["query", "nagao.db", "SELECT * FROM torsion"], "query `best`"),
                         (["sweep", "--range", "k=1:5", "--db", "nagao.db"], "never share"),
                         (["nagao", "--range", "k=1:5", "--db", "curves.db"], "never share"),
                         (["merge", "out.db", "curves.db", "nagao.db"], "never share")]:
        assert cause in ectors(*words, status=2).stderr


@pytest.mark.parametrize("damage, options", [
    ("UPDATE members SET score = score + 1e-9", []), ("UPDATE summary SET best = 3", []),
    ("DELETE FROM members WHERE score = (SELECT max(score) FROM members)", ["--full"])])
def test_verify_finds_damage(damage, options):
    ectors("nagao", *SIX, "--rational", "c=20", "--best", 5)
    sql("nagao.db", damage)
    assert "FAILED" in ectors("verify", "nagao.db", *options, status=1).stdout


@pytest.mark.parametrize("words, cause", [
    ("--range t=1:5", "--curve"), ("--curve [t,1]", "no range"),
    ("--curve [-3t^2,2t^3] --range t=1:5", "singular for every value"),
    ("--curve [t,1] --range t=1:5 --primes 1e6", "--primes"),
    ("--curve [t,1] --range t=1:5 --best 0", "--best"),
    ("--curve [score,1] --range score=1:5", "fixed column"),
    ("--curve [t,1] --range t=1:5 --cutoffs 1:2", "a cut-off for each"),
    ("--curve [t,1] --range t=1:5 --cutoffs 1 --exhaustive", "no stages")])
def test_refusals(words, cause, tmp_path):
    assert cause in ectors("nagao", *words.split(), status=2).stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("primes", [2, 3, 5, 300])
def test_few_primes_and_one_curve_throughout(primes):
    rows = as_csv("nagao", "--curve", "[t^4,t^6]", "--range", "t=0:3e5", "--primes", primes)
    [score] = gp(f"print(nagaosum(ellinit([1, 1]), {primes}))")
    assert [float(row["score"]) for row in rows] == [pytest.approx(float(score.replace(" ", "")))]


def test_the_fixture_opens_and_grows():
    shutil.copy(ROOT / "data" / "formats" / "4-nagao.db", "old.db")
    ectors("verify", "old.db", "--full")
    [(cutoffs,)] = sql("old.db", "SELECT cutoffs FROM summary")
    assert as_csv("nagao", "--rational", "t=1500", "--db", "old.db") == as_csv(
        "nagao", "--curve", "[1,-t,-t,0,0]", "--rational", "t=1500", "--best", 5,
        f"--cutoffs={cutoffs}")
    # Some members have been dropped, and their cells have stayed.
    assert 0 < sql("old.db", "SELECT count(conductor) FROM annotated")[0][0] < 5
    ectors("verify", "old.db")


def test_the_readme_reaches_rank_six():
    readme = (ROOT / "README.md").read_text()
    pattern = r"```sh\n([^`]*run nagao[^`]*)```\s*```text\n([^`]*)"
    script, shown = re.search(pattern, readme).groups()
    script = script.replace("scripts/run", str(BUILD / "ectors"))
    printed = subprocess.check_output(["bash", "-ec", script], text=True).splitlines()
    assert "rank     6" in printed
    assert all(any(line.startswith(start.rstrip("…")) for line in printed)
               for start in shown.splitlines())
