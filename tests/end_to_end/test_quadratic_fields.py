"""The torsion over quadratic fields, against PARI."""
import json

import pytest

from harness import answers, as_json, ectors, gp

NAJMAN = [[], *([n] for n in [*range(2, 11), 12, 15, 16]), *([2, 2 * n] for n in range(1, 7)),
          [3, 3], [3, 6], [4, 4]]


def squeezed(lines):
    return [line.replace(" ", "") for line in lines]


@pytest.fixture
def examples():
    """A curve of small conductor for each way in which the groups are found to grow."""
    curves = squeezed(gp("forell(e, 1, 450, print(e[2]))"))
    found = {}
    for curve, line in zip(curves, answers("torsion_structure(curve), quadratic_growth(curve)",
                                           curves)):
        group, growth = line.split("|")
        groups = sorted(row[1] for row in json.loads(growth))
        found.setdefault(str([group, groups]), (curve, growth))
    return dict(found.values())


def test_the_group_grows_in_the_listed_fields_and_in_no_other(examples):
    assert len(examples) > 50
    assert squeezed(gp(f'foreach([{",".join(examples)}], e, print(growth(e)))')) == \
        list(examples.values())


def test_all_22_groups_of_najman_with_their_generators(examples):
    cases = {str(group): (curve, d) for curve, growth in examples.items()
             for d, group in json.loads(growth)}
    cases["[]"] = ("[0,0,1,-1,0]", 5)
    cases["[2]"] = ("[1,0,0,-1,0]", -7)
    assert sorted(cases) == sorted(map(str, NAJMAN))
    for group, (curve, d) in cases.items():
        [model] = gp(f"print(disguised({curve}))")
        found = as_json("curve", model, "--over", 36 * d)
        assert (found["d"], found["structure"]) == (d, json.loads(group))
        # The multiples of the generators are as many as the group has.
        assert gp(f"""my(g = {group}, E = ellinit({model}, nfinit('w^2 - ({d}))), all = [[0]],
            w = Mod('w, 'w^2 - ({d})), G); G = {str(found['generators']).replace("'", "")} * w^0;
            for(i = 1, #g, all = concat(
                [[elladd(E, P, ellmul(E, G[i], k)) | P <- all] | k <- [1..g[i]]]));
            print(g == structureover({model}, {d}), #Set(lift(all)) == vecprod(g),
                  vecprod([ellisoncurve(E, G[i]) && ellmul(E, G[i], g[i]) == [0] | i <- [1..#g]]))
            """) == ["111"]


def test_twists_and_fields_that_are_not_reduced():
    lines = squeezed(gp("""for(i = 1, 12, foreach(GROUPS, g,
        my(d = [-1, 2, -3, 5, -15, 6, 7][1 + random(7)], e = member(g, 12));
        if(i % 2, e = twisted(e, d));
        print(e, "@", d * (1 + random(30))^2, ";", structureover(e, d))))"""))
    asked, expected = zip(*(line.split(";") for line in lines))
    assert answers("torsion_over(substr(curve, 1, instr(curve, '@') - 1), "
                   "substr(curve, instr(curve, '@') + 1))", asked) == list(expected)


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
