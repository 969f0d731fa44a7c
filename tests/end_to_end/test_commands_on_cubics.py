"""Each command, and SQL, takes cubics and quartics that are not in Weierstrass form."""
import json

import pytest

from harness import as_csv, as_json, ectors, gp

CURVES = ["x^3+y^3-2*z^3", "x^3 + y^3 = 9", "y^2 = x^4 + 1", "x^2 + y^2 = 1 + 9x^2y^2",
          "y^2 = 4x^4 + 3x^2 + x + 1", "2x(y^2 - 1) = 3y(x^2 - 1)", "y^2 = x^4 - 5x^2 + 4"]


def typed(point):
    text = f"({point[0]},{point[1]})" if len(point) == 2 else f"[{point[0]}:{point[1]}:0]"
    return text + (f" where x = {point[3]}" if len(point) == 4 else "")


@pytest.mark.parametrize("curve", CURVES)
def test_the_commands_agree(curve):
    found = as_json("curve", curve)
    row, = as_csv("batch", "-", input=curve)
    assert row["curve"].lstrip("'") == found["curve"]
    assert json.loads(row["generators"]) == found["generators"]
    conductor, points = gp(f"E = ellinit({found['weierstrass']}); print(ellglobalred(E)[1]);"
                           "print(ellcard(E, 101))")
    assert as_json("query", ":memory:", f"SELECT conductor('{curve}') n") == [{"n": int(conductor)}]
    assert as_json("reduce", curve, 101)["order"] == int(points)
    every = [found["identity"], *found["points"]]
    assert len({tuple(point) for point in every}) == found["torsion_order"]
    for point, order in zip(every, [1, *found["point_orders"]]):
        answer = as_json("point", curve, typed(point), "--times", order + 1)
        assert (answer["point"], answer["order"]) == (point, order)


def test_points_are_those_of_the_curve_as_given():
    assert as_json("point", "x^3 + y^3 = 9", "[2,1,1]", "--times", 2)["point"] == ["-17/7", "20/7"]
    rank = as_json("rank", "y^2 = 3x^4 + 6", "--point", "(1,3)")
    assert [str(rank["rank"])] == gp("print(ellrank(ellinit(ellfromeqn(y^2 - 3*x^4 - 6)))[1])")
    assert gp("[x, y] = [{}, {}]; print(y^2 - 3*x^4)".format(*rank["points"][0])) == ["6"]
    for point in ["E![3,8]", "E ! [3,8,1]", "[6,16,2]", "(3 : 8 : 1)", "E(3,8)"]:
        assert as_json("point", -43, 166, point)["order"] == 7


@pytest.mark.parametrize("words, cause", [
    (["rank", "3x^3 + 4y^3 + 5z^3"], "no base point"),
    (["point", CURVES[3], "[1:0:0]"], "two points at infinity"),
    (["point", CURVES[1], "(2,1)", "--mod", 5], "needs a Weierstrass model"),
    (["curve", "y^2 = x^3 + 1 [12]"], "unexpected")])
def test_what_is_missing_is_named(words, cause):
    assert cause in ectors(*words, status=2).stderr
