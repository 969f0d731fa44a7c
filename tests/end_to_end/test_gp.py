"""The user's gp as a helper."""
import json
import math
import os
import random
import resource
from pathlib import Path

import pytest

from harness import (as_csv, as_json, csv_rows, ectors, gp, has_fallback, limited, running, sql,
                     wait_until)


def is_alive(process):
    status = Path(f"/proc/{process}/status")
    try:
        return "zombie" not in status.read_text()
    except OSError:
        return False


def test_an_expression_works_wherever_a_quantity_does():
    ectors("sweep", "--bound", 200)
    words = ["--add", "conductor", "--gp", "n=ellglobalred(E)[1]", "--threads", 3]
    listed = as_csv("list", "--bound", 2000, "--group", "Z/3", *words, "--gp", "s=a - b")
    assert all(int(row["s"]) == int(row["a"]) - int(row["b"]) for row in listed)
    Path("in").write_text("[0,0,1,-1,0]\nnonsense +\ny^2 = 4x^3 - x/3 + 1\nx^3 + y^3 = 9\n")
    for rows in [listed, csv_rows(ectors("export", "--to", "csv", *words).stdout),
                 as_csv("batch", "in", *words, status=1), as_csv("curve", -43, 166, *words[:4])]:
        assert rows and all(row["n"] == row["conductor"] != "" for row in rows)


def test_an_expression_cannot_take_the_name_of_a_field():
    for words in [["curve", 0, 1], ["batch", "-"], ["list", "--bound", 1, "--group", 2]]:
        assert "already" in ectors(*words, "--gp", "structure=1", input="0 1", status=2).stderr


def test_parameters_have_their_values_whatever_their_names():
    ectors("sweep", "--curve", "[0,a1,0,gamma,0]", "--range", "a1=3", "--rational", "gamma=5:5/7:7")
    ectors("annotate", "--gp", 'v=[gamma, round(gamma(a1)), E.a1, [1..a1], "a1", E.a4]')
    assert sql("curves.db", "SELECT v FROM annotated") == [('[5/7, 2, 0, [1, 2, 3], "a1", 5/7]',)]


@pytest.mark.parametrize("expression, value", [
    ('\\\\ "\n a4 + 1', 6), ('eval("a4 + I")', 12), ("E.a6", 7), ("1 +\r\n a4", 6)])
def test_gp_binds_the_parameters(expression, value):
    ectors("sweep", "--curve", "[0,E,sigma,a_4,I]", "--range", "a_4=5", "--range", "I=7",
           "--range", "E=2", "--range", "sigma=6", "--store", "all")
    ectors("annotate", "--gp", f"v={expression}")
    assert sql("curves.db", "SELECT v FROM annotated") == [(value,)]


@pytest.mark.parametrize("expression, value", [
    ("-2^63", -2**63), ("2^63", str(2**63)), ("1/3", "1/3"), ("3.0", 3.0), ("-1.5e-30", -1.5e-30),
    ("0.", 0.0), ("1e400", "1.0000000000000000000000000000000000000 E400"), ('"12"', "12"),
    ("[1, 2; 3, 4]", "[1, 2; 3, 4]"), ("my(n = 2);\n n + 1 \\\\ three", 3),
    ('print("noise"); warning("more"); 5', 5), ("#Str(10^(10^5))", 100_001)])
def test_values_keep_their_types(expression, value):
    found = as_json("curve", 0, 1, "--gp", f"v={expression}")["v"]
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize("trouble, reason", [
    ("while(1,)", "timed out"), ("input()", "timed out"), ('error("two\\nlines")', "failed"),
    ("vector(10^10)", "failed"), ("(n -> self()(n + 1))(0)", "failed"), ("quit()", "failed"),
    ('system("kill -9 $PPID")', "failed"), ("while(1, print(7))", "timed out"),
    ("default(parisizemax, 2 * 10^9)", "failed"),
    ("return(alarm(1, while(1,)))", "failed"), ("return([1, List([iferr(1/0, e, e)])])", "failed"),
    ("return(ellap)", "failed"), ("return(strchr(200))", "failed"),
    ('write("/dev/fd/3", "[7]")', "failed"), ('write("/dev/fd/3", "1 expression 1 7")', "failed")])
def test_trouble_costs_only_its_own_cell(trouble, reason):
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:300")
    result = ectors("annotate", "--gp", f"v=if(k == 200, {trouble}); k", "--gp", "w=-k",
                    "--seconds", 2)
    assert f"v {reason} on" in result.stderr and "7\n7" not in result.stdout
    assert sql("curves.db", "SELECT k, name, reason FROM missing_values") == [(200, "v", reason)]
    assert sql("curves.db", "SELECT sum(v = k), sum(w = -k) FROM annotated") == [(299, 300)]


def test_an_answer_of_two_lines_belongs_to_its_curve():
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:50")
    ectors("annotate", "--gp", 'v=if(k == 7, () -> "x\ny", k)')
    [(k, text)] = sql("curves.db", "SELECT k, v FROM annotated WHERE v IS NOT k")
    assert k == 7 and text.endswith('"x\ny")')


@pytest.mark.parametrize("setting", [
    "default(realprecision, 5)", "default(realprecision, 200); 1/0", 'default(format, "f.2")',
    "default(seriesprecision, 2)", "default(new_galois_format, 1)", "default(simplify, 0)",
    "default(factor_proven, 1)", "setrand(5)", "alarm(1)"])
def test_no_column_changes_the_next(setting):
    probe = ("v=[Pi, exp(x), polgalois(x^4 + 1), default(simplify), default(factor_proven), "
             "random(10^20)]")
    if "alarm" in setting:
        probe = "v=my(end = getwalltime() + 1500); while(getwalltime() < end,); 1"
    alone = as_json("curve", 0, 1, "--gp", probe)["v"]
    assert as_json("curve", 0, 1, "--gp", f"w={setting}", "--gp", probe)["v"] == alone is not None


def test_a_column_keeps_its_own_precision():
    found = as_json("curve", 0, 1, "--gp", "v=default(realprecision, 60); [Pi]",
                    "--gp", 'w=default(format, "f.2"); Pi')
    assert [found["v"]] == gp("default(realprecision, 60); print([Pi])") and found["w"] == math.pi


def test_the_stack():
    words = ["curve", 0, 1, "--gp", "v=#vector(10^7)", "--format", "json"]
    small = ectors(*words, "--stack", "20M")
    assert "stack of 20M overflows; --stack" in small.stderr and '"v":null' in small.stdout
    assert '"v":10000000' in ectors(*words, "--stack", "0.2 GB").stdout
    for size, count in [("4G", 4 * 10**9), ("1500m", 15 * 10**8), ("16000000", 16 * 10**6)]:
        found = as_json("curve", 0, 1, "--gp", "v=default(parisizemax)", "--stack", size)["v"]
        assert count <= found < count + 2**16
    assert "use --stack" in ectors("curve", 0, 1, "--gp", "v=default(parisizemax, 2^32)").stderr
    assert "such as 4G" in ectors("rank", 0, 1, "--stack", "7M", status=2).stderr


def test_every_message_is_utf8():
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:4")
    ectors("annotate", "--gp", 'v=error(strjoin(vector(k, i, "x")), strjoin(vector(200, i, "∑")))',
           "--gp", 'w=error("a", strchr(200), "z")')
    details = sql("curves.db", "SELECT name, detail FROM missing_values")
    assert len(details) == 8 and all(text.endswith("∑") for name, text in details if name == "v")
    assert all(text.endswith("a\ufffdz") for name, text in details if name == "w")
    assert "not in UTF-8" in ectors("annotate", "--gp", os.fsdecode(b'z="\xe9"'), status=2).stderr


def test_the_users_settings_are_ignored_and_one_gp_serves_each_thread():
    Path(".gprc").write_text('read "start.gp"\nrealprecision = 5\n')
    Path("start.gp").write_text("mine = 7\n")
    rows = as_csv("list", "--bound", 300, "--group", "Z/2", "--threads", 2, "--gp", "v=mine",
                  "--gp", 'id=if(type(id) != "t_INT", id = extern("echo $PPID")); id',
                  env={**os.environ, "HOME": os.getcwd(), "GPRC": ".gprc"})
    assert {row["v"] for row in rows} == {"mine"} and len({row["id"] for row in rows}) <= 2


def test_a_child_inherits_no_file_but_its_own_streams():
    Path("gnuplot").write_text("#!/bin/sh\nexec ls /proc/self/fd\n")
    Path("gnuplot").chmod(0o755)
    ectors("sweep", "--bound", 5)
    ectors("plot", "-o", "open.svg", env={"PATH": f"{os.getcwd()}:{os.environ['PATH']}"})
    # The last is the folder that ls reads.
    assert Path("open.svg").read_text().split() == ["0", "1", "2", "3"]
    # The gp that follows the first curve's starts once the file is open.
    Path("curves.txt").write_text("0 1\n0 2\n")
    files = 'v=if(E.a6 == 1, quit()); externstr("ls -l /proc/$PPID/fd")'
    listing = as_csv("batch", "curves.txt", "--gp", files)[1]["v"]
    assert "/dev/null" in listing and "curves.txt" not in listing


@pytest.mark.parametrize("descriptors", [20, 40, 64])
def test_with_too_few_descriptors_it_goes_on_with_fewer(descriptors):
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:200")
    words = ["--threads", 32, "--gp", 'v=system("sleep 0.01"); if(k % 50 == 0, quit()); k']
    few = {"preexec_fn": limited(resource.RLIMIT_NOFILE, descriptors)}
    exported = ectors("export", "--to", "csv", *words, **few)
    for result in [exported, ectors("annotate", *words, **few)]:
        assert result.stderr.count("too few file descriptors") == 1
    assert sql("curves.db", "SELECT sum(v = k) FROM annotated") == [(196,)]
    assert sum(row["v"] == row["k"] for row in csv_rows(exported.stdout)) == 196


def test_no_gp_outlives_a_kill():
    hangs = 'v=system("echo $PPID $$ > part; mv part ids; sleep 1000")'
    with running("curve", 0, 1, "--gp", hangs) as process:
        wait_until(Path("ids").exists)
        children = Path("ids").read_text().split()
        assert all(map(is_alive, children))
        process.kill()
    wait_until(lambda: not any(map(is_alive, children)))


@pytest.mark.skipif(has_fallback("gp"), reason="a build in an environment falls back on its gp")
def test_without_gp_only_gp_is_missing():
    bare = {"env": {"PATH": os.getcwd()}}
    ectors("sweep", "--bound", 5)
    ectors("annotate", "--add", "rank_lower", **bare)
    ectors("rank", -82, 0, **bare)
    for words in [["annotate", "--gp", "v=1"], ["rank", 0, -2]]:
        assert "apt install pari-gp" in ectors(*words, status=1, **bare).stderr


@pytest.mark.parametrize("version, words, message", [
    ("[2, 11, 4]", ["curve", 0, 1, "--gp", "v=1"],
     "too old: this needs PARI/GP 2.13.0 or later, and found PARI/GP 2.11.4"),
    ("[2, 13, 3]", ["rank", 0, -2], "needs PARI/GP 2.15.0 or later, and found PARI/GP 2.13.3"),
    ("hello", ["rank", 0, -2], "does not tell its version")])
def test_an_old_gp_is_refused_by_name(version, words, message):
    Path("gp").write_text(f"#!/bin/sh\nread -r line\necho '{version}' >&3\n")
    Path("gp").chmod(0o755)
    assert message in ectors(*words, status=1, env={"PATH": os.getcwd()}).stderr


def test_cremonas_ranks_lie_within_the_bounds():
    lines = gp("forell(e, 1, 6000, if(!#nfroots(, elldivpol(ellinit(e[2]), 2)), "
               'print(disguised(e[2]), ";", #e[3])))')
    by_rank = [[line for line in lines if line.endswith(f";{rank}")] for rank in range(4)]
    sample = [line for group in by_rank for line in random.Random(
        1).sample(group, min(12, len(group)))]
    assert len(sample) > 36
    for curve, rank in (line.split(";") for line in sample):
        found = as_json("rank", curve)
        assert found["lower"] == len(found["points"]) <= int(rank) <= found["upper"]
        assert (found["method"], found["assumes"]) == ("gp", ["GRH"])
        points = json.dumps(found["points"]).replace('"', "")
        assert gp(f"print(matdet(ellheightmatrix(ellinit({curve}), {points})) > 1e-3)") == ["1"]
    assert found["rank"] == 3


def test_a_lower_bound_needs_its_points():
    result = ectors("rank", 0, 7823, "--format", "json")
    assert json.loads(result.stdout) == \
        {"lower": 0, "upper": 1, "rank": None, "points": [], "method": "gp", "assumes": ["GRH"]}
    assert "expects a rank of at least 1" in result.stderr
    assert "GRH, for the upper bound" in ectors("rank", 0, 7823).stdout
    assert as_json("query", ":memory:", "SELECT rank_upper(0, 7823) r") == [{"r": None}]


def test_both_methods_keep_the_better_bounds():
    ours = as_json("rank", -82, 0)
    assert (ours["rank"], ours["method"], ours["assumes"]) == (3, "descent", [])
    assert as_json("rank", -82, 0, "--method", "gp") == {**ours, "method": "gp"}
    # PARI finds no point of this one.
    assert as_json("rank", "-127^2", 0, "--method", "gp")["rank"] == 1


def test_a_rank_that_takes_too_long():
    assert "--seconds" in ectors("rank", 1, "10^90+7", "--seconds", 0.3, status=1).stderr


def test_the_grh_is_not_assumed_with_a_point_of_order_two():
    # The torsion is Z/2, and only gp can factor this.
    found = as_json("rank", "(10^24+7)*(3*10^25+67)", 0, "--method", "gp", "--effort", 10)
    assert (found["method"], found["upper"], found["assumes"]) == ("gp", 1, [])


def test_gp_gets_a_precision_that_suits_the_coefficients():
    assert gp("default(realprecision, 200); "
              "print(ellrank(ellinit([0, -2 - 3^90, 0, 2 * 3^90, 0]))[2])") == ["0"]
    found = as_json("rank", "y^2=x(x-2)(x-3^90)", "--method", "gp", "--effort", 10)
    assert (found["method"], found["upper"]) == ("gp", 0)


def test_if_ellrank_fails_the_bounds_of_our_descent_stand():
    words = ["rank", "y^2=x(x-1)(x-2^130)", "--effort", 10, "--format", "json"]
    result = ectors(*words, "--method", "gp", "--stack", "20M")
    assert "ellrank failed" in result.stderr and result.stdout == ectors(*words).stdout
    assert "--stack" in ectors("rank", 1, "10^30+7", "--stack", "8M", status=1).stderr
