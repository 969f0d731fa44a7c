# The module and the exports inside Sage, with Sage's own answers beside them. See scripts/test-sage.
import ectors


def structure(E):
    return sorted(E.torsion_subgroup().invariants())


def is_refused(curve):
    try:
        ectors.torsion(curve)
    except ValueError as error:
        return "only Q" in str(error)
    return False


for label in ["11a1", "15a1", "26b1", "37a1", "65a2", "210e2"]:
    E = EllipticCurve(label).change_weierstrass_model(2/3, 1, 1/2, 5)
    for given in [E, pari(E), E.ainvs()]:
        found = ectors.torsion(given)
        assert found.structure == structure(E)
        assert [E(QQ(x), QQ(y)).order() for x, y in found.generators] == found.structure
    assert (ectors.conductor(E), ectors.root_number(E)) == (E.conductor(), E.root_number())
    assert ectors.class_size(E) == len(E.isogeny_class())

for field in [GF(7), GF(49), QuadraticField(5), Qp(5), RR]:
    assert is_refused(EllipticCurve(field, [1, 1]))
assert is_refused(pari.ellinit([1, 1], 7))


@parallel(2)
def torsion_of(b):
    return ectors.torsion(0, b)


assert sorted(result.order for _, result in torsion_of([1, 4, 8])) == [2, 3, 6]
assert ectors.census(height=10^24)[6].minimal_count == 19
assert ectors.sweep(bound=100, db="other.db")[1].count == 1222
# Sage's own FLINT still works.
assert len((ZZ["x"].gen()^60 - 1).factor()) == 12

load("plane.sage")
assert len(curves) > 1000
for a, b, invariants, generators in curves[::20]:
    E = EllipticCurve([a, b])
    assert structure(E) == invariants == [E(P).order() for P in generators]

load("family.sage")
assert curves
for r, s, ainvs, invariants, generators in curves:
    E = EllipticCurve(ainvs)
    assert E.a1() == 1 - r/s and [E(P).order() for P in generators] == invariants == [10]

load("typed.sage")
label, (third, zero, tiny, [text]), polynomial = curves[0][4:]
assert (label, third, zero, polynomial) == ("504e1", 1/3, 0, "x^2")
assert text == "2^3" + chr(10) + '"#' and abs(tiny * 10^500 - 1) < 1e-15
