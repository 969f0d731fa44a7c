"""Each stated limit of a sweep, at its edge and just past it. What is accepted opens again."""
import os
import random
import subprocess

import pytest

from harness import as_csv, digest, ectors, sql

SIX = [f"{name}=1:2" for name in "abcdef"]
LONG = "n" * 32


def sweep(curve, ranges, **options):
    return ectors("sweep", "--curve", curve, *[f"--range={text}" for text in ranges], **options)


@pytest.mark.parametrize("curve, ranges", [
    ("[0,0,0,t^64-1,t^3+1]", ["t=-15:15"]), ("y^2 = x^3 + t^64x^2 + 1", ["t=0:2"]),
    ("t^64y^2 + t^64xy = t^64x^3 + s^32t^32", ["t=1:2", "s=1:2"]),
    ("[a,b,c,d,e+f]", SIX), ("[0,t]", ["t=1e18-3:1e18"]), ("[t,1]", ["t=-1e18:-1e18+3"]),
    (f"[{LONG},1]", [f"{LONG}=0:3"]), ("[0,(a+b+c+d+e+f)^11]", SIX),
    ("[0,9*10^999999t]", ["t=1"]), ("[select,order]", ["select=1:2", "order=1:2"]),
    ("[e1,2e]", ["e1=1:2", "e=1:2"]), ("[mode,ell]", ["mode=1:2", "ell=1:2"])],
    ids=lambda value: str(value)[:30])
def test_at_the_edge_a_database_opens_and_grows(curve, ranges):
    sweep(curve, ranges)
    ectors("sweep", *[f"--range={text}" for text in ranges])
    rows = as_csv("stats", "curves.db")
    assert sum(int(row["count"]) for row in rows) > 0
    assert sql("curves.db", "SELECT count(*) FROM torsion") == \
        [(sum(int(row["count"]) for row in rows[1:]),)]


@pytest.mark.parametrize("curve, ranges, cause", [
    ("[0,0,0,t^65-1,1]", ["t=1:2"], "limit of 64"), ("[s^33t^32,1]", ["t=1", "s=1"], "limit of 64"),
    ("[a,b,c,d,e+f+g]", SIX + ["g=1"], "at most six"), ("[0,t]", ["t=0:1e18+1"], "10^18"),
    (f"[{LONG}n,1]", [f"{LONG}n=0:3"], "31"), ("[0,(a+b+c+d+e+f)^12]", SIX, "5000 terms"),
    ("[0,10^1000000t]", ["t=1"], "digits"), ("[true,1]", ["true=1:2"], "cannot name"),
    ("[False,1]", ["False=1:2"], "cannot name")], ids=lambda value: str(value)[:30])
def test_past_the_edge_nothing_is_written(curve, ranges, cause):
    assert cause in sweep(curve, ranges, status=2).stderr and os.listdir() == []


def test_singular_throughout_is_proved():
    # The first outputs of std::mt19937_64(1), halved: any fixed points can be made roots.
    roots = [2469588189546311528, 2516265689700432462, 8323445853463659930, 387828560950575246]
    roots = [root // 2 for root in roots] + [random.Random(1).getrandbits(63)]
    sweep("[0," + "".join(f"(t-{root})" for root in roots) + "]", ["t=1:3"])
    assert sql("curves.db", "SELECT singular_pairs FROM summary") == [(0,)]
    assert "singular for every" in sweep("[-3(t+1)^2,2(t+1)^3]", ["t=1:3"], status=2).stderr


@pytest.mark.parametrize("options", [[], ["--min-order", 3]])
def test_a_restored_dump_is_told_how_to_mend_itself(options):
    ectors("sweep", "--bound", 50, *options)
    subprocess.run("sqlite3 curves.db .dump | sqlite3 copy.db", shell=True, check=True)
    error = ectors("stats", "copy.db", status=1).stderr
    assert ".dump" in error
    subprocess.run(error.splitlines()[-1], shell=True, check=True)
    ectors("verify", "copy.db")
    assert digest("copy.db") == digest("curves.db")
