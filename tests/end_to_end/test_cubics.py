"""Cubics and quartics that are not in Weierstrass form."""
from fractions import Fraction

import pytest

from harness import as_json, ectors, gp


def test_the_identity_that_is_taken_is_told():
    assert "as the identity" in ectors("curve", "x^3 + y^3 = 2").stderr


def test_points_at_infinity_have_three_coordinates():
    found = as_json("curve", "x^3 + y^3 = 1", "--point", "(1,0)")
    assert (found["weierstrass"], found["identity"]) == ("[0,0,1,0,-7]", ["1", "0"])
    assert sorted(found["points"]) == [["0", "1"], ["1", "-1", "0"]]
    assert sorted(as_json("curve", "y^2 = x^4 + 1", "--point", "[2:-4:0]")["points"]) == \
        [["0", "-1"], ["0", "1"], ["1", "1", "0"]]
    edwards = ectors("curve", "x^2 + y^2 = 1 + 9x^2y^2").stdout
    assert "1  (0, 1)" in edwards and "[1:0:0] where y = -1/3" in edwards


def test_a_weierstrass_curve_takes_another_identity():
    found = as_json("curve", 0, 1, "--point", "(2,3)")
    orders = {tuple(point): order for point, order in zip(found["points"], found["point_orders"])}
    # Each order is that of the point less (2,3).
    assert orders["0", "1", "0"] == 6 and orders["2", "-3"] == 3 and orders["0", "-1"] == 2


# Each prints an equation and a point on it. The first three are curves with torsion in disguise.
PROJECTIVE_IMAGE = """my(e = member(GROUPS[1 + i % 15], 3), P = concat(points(ellinit(e)), [[0]]),
    M = matrix(3, 3, j, k, random(5) - 2), v = M * [x, y, 1]~);
  if(matdet(M) == 0, next); P = P[1 + random(#P)];
  f = v[2]*v[3]*(v[2] + e[1]*v[1] + e[3]*v[3]) - v[1]^3 - v[3]*(e[2]*v[1]^2 + e[4]*v[1]*v[3]
      + e[5]*v[3]^2);
  p = M^-1 * if(#P == 2, [P[1], P[2], 1], [0, 1, 0])~;"""
QUARTIC_IMAGE = """my(E = ellinit(member(GROUPS[1 + i % 15], 3)), r = random(5) - 2, u = r + 1/x);
  f = (y + random(3)*x)^2 - x^4*(4*u^3 + E.b2*u^2 + 2*E.b4*u + E.b6); p = [0, 0, 1];"""
EDWARDS = """f = (1 + random(4))^(1 + i % 2)*x^2 + y^2 - 1 - fraction(9)^(1 + i % 3)*x^2*y^2;
  p = [0, (-1)^i, 1];"""


def through_a_point(degrees):
    return (f"f = sum(j = 0, 4, sum(k = 0, 3, if({degrees}, (random(7) - 3)*x^j*y^k))); "
            "p = [fraction(2), fraction(2), 1]; f -= substvec(f, [x, y], p[1..2]);")


@pytest.mark.parametrize("recipe", [
    PROJECTIVE_IMAGE, QUARTIC_IMAGE, EDWARDS, through_a_point("j + k <= 3"),
    through_a_point("j + 2*k <= 4"), through_a_point("j <= 2 && k <= 2")], ids=range(6))
def test_random_curves_against_pari(recipe):
    lines = gp(f"for(i = 1, 45, {recipe} f /= content(content(f)); "
               "my(e = iferr(ellfromeqn(f), error, []), E = if(#e, ellinit(e), [])); "
               'if(#E, print(f, "|", strjoin(Vec(p), ":"), "|", structure(e), "|", '
               "ellminimalmodel(E)[1..5])))")
    assert len(lines) > 25
    checks = []
    for equation, point, structure, model in (line.split("|") for line in lines):
        found = as_json("curve", f"{equation} = 0", "--point", f"[{point}]", "--explain")
        assert str(found["structure"]) == structure
        affine = [tuple(map(Fraction, p)) for p in found["points"] + [found["identity"]]
                  if len(p) == 2]
        assert len(set(affine)) == len(affine)
        assert len(found["points"]) == found["torsion_order"] - 1
        infinite = [p for p in found["points"] if len(p) == 3]
        checks.append(str([equation, model, found["weierstrass"], found["maps"]["to"],
                           found["maps"]["from"], infinite,
                           [[*p, n] for p, n in zip(found["points"], found["point_orders"])
                            if len(p) == 2]]).replace("'", ""))
    assert gp(f"""foreach([{','.join(checks)}], c,
      my([f, minimal, e, to, from, infinite, affine] = c, E = ellinit(e),
         W = Y^2 + E.a1*X*Y + E.a3*Y - X^3 - E.a2*X^2 - E.a4*X - E.a6,
         D = poldegree(substvec(f, [x, y], [t*x, t*y]), t),
         weight = if(D == 4 && poldegree(polcoef(f, 2, y), x) == 0, 2, 1),
         top = pollead(substvec(f, [x, y], [t*x, t^weight*y]), t),
         root = (g, v) -> my(h = subst(g, v, 'v)); Mod('v, h / pollead(h)));
      if(E[1..5] != minimal, print("model ", f));
      foreach(infinite, p, if(substvec(top, [x, y], p[1..2]), print("infinite ", f)));
      foreach(affine, p, if(substvec(f, [x, y], p[1..2]), print("affine ", f));
        my(n = iferr(ellorder(E, substvec(to, [x, y], p[1..2])), error, p[3]));
        if(n != p[3], print("order ", f)));
      my(P = [1009, root(subst(W, X, 1009), Y)], Q = substvec(from, [X, Y], P));
      if(substvec(f, [x, y], Q) != 0 || substvec(to, [x, y], Q) != P, print("maps ", f)));
      print("end")""") == ["end"]


@pytest.mark.parametrize("words, cause", [
    (["3x^3 + 4y^3 + 5 = 0"], "give it with --point"),
    (["x^3 + y^3 = 9", "--point", "(1,1)"], "not on the curve"),
    (["y^2 = x^4 + 1", "--point", "(1,1)"], "not on the curve"),
    (["y^2 = 2x^4 + 1", "--point", "O"], "at infinity")])
def test_refusals(words, cause):
    result = ectors("curve", *words, status=2)
    assert cause in result.stderr and result.stdout == ""
