"""The options --over and --growth of the command curve."""
import pytest

from harness import answers, as_json, ectors, gp


def test_a_field_is_reduced_and_gp_reads_the_generators():
    found = as_json("curve", "[1,1,1,-10,-10]", "--over", -36)
    assert (found["d"], found["structure"]) == (-1, [4, 4])
    points = str(found["generators"]).replace("'", "")
    assert gp("my(w = Mod('w, 'w^2 + 1), E = ellinit([1,1,1,-10,-10], nfinit(w.mod))); "
              f"print([ellisoncurve(E, P) * ellorder(E, P) | P <- {points} * w^0])") == ["[4, 4]"]


def test_a_large_field_is_named_by_the_primes_of_the_discriminant():
    d = 1000003 * 1000033 * -7
    [curve] = gp(f"print(twisted(kubert([7], 98765/43), {d}))")
    assert as_json("curve", curve, "--growth")["growth"] == \
        [{"d": d, "name": "Z/7", "structure": [7]}]


def test_a_field_that_is_too_hard_to_name():
    [curve, d] = gp("my(d = nextprime(10^50) * nextprime(10^51)); print([d, 0]); print(-d)")
    assert answers(f"quadratic_growth(curve), torsion_over(curve, '{d}')", [curve]) == ["|[2,2]"]
    assert "too hard" in ectors("curve", curve, "--growth", status=1).stderr


@pytest.mark.parametrize("d, cause", [(0, "is 0"), (49, "square"), ("1/2", "--over")])
def test_what_is_no_quadratic_field(d, cause):
    assert cause in ectors("curve", 0, 1, "--over", d, status=2).stderr
