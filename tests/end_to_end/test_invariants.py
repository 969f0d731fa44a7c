"""Conductors, minimal models and ranks, in SQL and on the command line."""
from collections import Counter

from harness import answers, as_csv, as_json, ectors, example_query, gp
from scenarios import bracket_cremonas_ranks, recover_cremonas_models

HARD = "[10^40+3,10^61+9]"


def test_a_sample_of_cremonas_tables():
    assert recover_cremonas_models(1, 999) == 5113
    assert bracket_cremonas_ranks(5000, 1000) > 0.99


def test_every_function_takes_a_curve_as_text():
    curves = gp("foreach(GROUPS, g, my(e = member(g, 5)); print(disguised(e)); "
                "print(ellminimalmodel(ellinit(e))[1..5]))")
    expected = gp(f"foreach([{','.join(curves)}], e, my(E = ellinit(e), s = short(e), "
                  "count = p -> if(denominator(e) % p && numerator(E.disc) % p, ellcard(E, p), "
                  '""));'
                  'print(structure(e), "|", elltors(E)[1], "|", E.disc, "|", E.j, "|", '
                  'max(4*abs(s[1])^3, 27*s[2]^2), "|", elltamagawa(E) / if(E.disc > 0, 2, 1), "|", '
                  'count(2), "|", count(3), "|", count(101)))')
    assert answers("torsion_structure(curve), torsion_order(curve), discriminant(curve), "
                   "j_invariant(curve), naive_height(curve), tamagawa_product(curve), "
                   "count_points(curve, 2), count_points(curve, 3), count_points(curve, 101)",
                   curves) == [line.replace(" ", "") for line in expected]
    assert answers("torsion_generators(curve), rank_upper(curve)",
                   ["y^2 + xy = x^3 + 4x + 1", "0 -2", "0 0", None]) == \
        ['[["-1/4","1/8"]]|1', "[]|", "|", "|"]


def test_a_hard_discriminant_costs_no_query(box):
    result = ectors("query", box, f"SELECT conductor(column1) FROM (VALUES ('{HARD}'), "
                    f"('{HARD}'), ('[0,-1,1,0,0]'))", "--format", "csv")
    assert result.stdout.splitlines()[1:] == ["", "", "11"]
    assert result.stderr.count("warning") == 1
    assert "too hard to factor" in ectors("curve", HARD, "--invariants", status=1).stderr
    assert as_json("curve", HARD)["torsion_order"] == 1


def test_the_invariants_of_one_curve():
    found = as_json("curve", "y^2 = x^3 - 13392x - 1080432", "--invariants")
    assert (found["discriminant"], found["j_invariant"]) == \
        (str(-11**5 * 6**12), "-122023936/161051")
    assert (found["minimal_model"], found["conductor"], found["tamagawa_product"]) == \
        ("[0,-1,1,-10,-20]", 11, 5)
    assert found["local"] == [
        {"p": 11, "kodaira": "I5", "exponent": 1, "tamagawa": 5, "reduction": "split"}]


def test_the_least_conductors():
    ectors("sweep", "--bound", 150)
    found = as_json("query", "curves.db", example_query("least_conductor"))
    least = {}
    for line in gp("for(a = -150, 150, for(b = -150, 150, if(4*a^3 + 27*b^2 && #structure([a, b]), "
                   'print(structure([a, b]), "|", ellglobalred(ellinit([a, b]))[1]))))'):
        structure, conductor = line.split("|")
        least[structure] = min(int(conductor), least.get(structure, 10**99))
    assert {str(row["structure"]): row["conductor"] for row in found} == least


def test_the_ranks_in_each_group(box):
    found = as_csv("query", box, example_query("ranks_in_each_group"))
    expected = gp("for(a = -100, 100, for(b = -100, 100, if(4*a^3 + 27*b^2 && isminimal(a, b) "
                  "&& vecprod(structure([a, b])) % 2 == 0, "
                  'print(structure([a, b]), "|", ellrank(ellinit([a, b]))[2]))))')
    assert all(row["lower"] == row["upper"] for row in found)
    assert {f"{row['structure']}|{row['upper']}": int(row["curves"]) for row in found} == \
        Counter(line.replace(" ", "") for line in expected)


def test_isomorphic_members():
    ectors("sweep", "--curve", "[0,k]", "--range", "k=1:800")
    found = as_json("query", "curves.db", example_query("isomorphic_members"))
    # Members are isomorphic when their k differ by a sixth power.
    assert [sorted(row["models"].split()) for row in found] == [
        [f"[0,0,0,0,{k}]" for k in ks] for ks in [(1, 64, 729), (256, 4), (512, 8), (576, 9)]]
