"""Regions that are large enough for a sweep to sieve them by lists."""
import shutil

import pytest

from harness import digest, ectors, gp, sql
from scenarios import kill_sweeps

SPLIT = "y^2 = x(x-a)(x-b)"


def test_two_rational_parameters_against_the_criterion_for_halving():
    """A point of order 2 is twice another if its distances from the other two are squares."""
    ectors("sweep", "--curve", SPLIT, "--rational", "a=30", "--rational", "b=30", "--min-order", 8)
    found = sql("curves.db", "SELECT a_num, a_den, b_num, b_den FROM torsion "
                             "WHERE structure != '[2,6]' ORDER BY 1, 2, 3, 4")
    expected = gp("""my(Q = concat([[r/s | s <- [1..30], gcd(r, s) == 1] | r <- [-30..30]]),
        halves = (u, v) -> issquare(u) && issquare(v));
        foreach(Q, a, foreach(Q, b, if(a*b*(a - b) &&
          (halves(-a, -b) || halves(a, a - b) || halves(b, b - a)),
          print(numerator(a), " ", denominator(a), " ", numerator(b), " ", denominator(b)))))""")
    assert len(found) > 500 and [" ".join(map(str, row)) for row in found] == expected


@pytest.mark.parametrize("curve, small, large", [
    (SPLIT, "--rational a=20 --rational b=9", "--rational a=60 --rational b=150"),
    ("y^2 = x(x-d)(x-dt)", "--range d=1:30 --rational t=40", "--range d=1:300 --rational t=120"),
    ("y^2 = (ax+1)(bx+1)(cx+1)", "--range a=1:50 --range b=1:50 --range c=1001:1050",
     "--range a=1:300 --range b=1:300 --range c=1001:1300"),
    ("[p,q,r,s+t*u,t]", " ".join(f"--range {name}=1:5" for name in "pqrstu"),
     " ".join(f"--range {name}=1:14" for name in "pqrstu"))])
def test_growing_and_shards_give_one_sweep(curve, small, large):
    def words(region):
        return ["sweep", "--curve", curve, *region.split(), "--exceptional"]

    ectors(*words(large), "--db", "whole.db")
    ectors("verify", "whole.db", "--sample", 3000)
    ectors(*words(small))
    shutil.copy("curves.db", "small.db")
    ectors(*words(large))
    assert digest("curves.db") == digest("whole.db")
    for i in range(3):
        ectors(*words(large), "--shard", f"{i}/3", "--db", f"{i}.db")
    ectors("merge", "all.db", "small.db", "0.db", "1.db", "2.db")
    assert digest("all.db") == digest("whole.db")


def test_kills():
    kill_sweeps("--curve [1-c,-b,-b,0,0] --rational b=130 --rational c=130 --min-order 5", 3)
