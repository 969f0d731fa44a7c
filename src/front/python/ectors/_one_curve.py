"""The invariants, the rank, the isogeny class and the quadratic torsion of one curve."""
from dataclasses import dataclass, field
from fractions import Fraction

from . import _core
from ._arguments import Progress, size_text, small_integer, whole
from ._values import Value


@dataclass(frozen=True, eq=False, repr=False)
class LocalData(Value):
    """What Tate's algorithm finds at a bad prime. The exponent is that of p in the conductor."""
    p: int
    kodaira: str
    exponent: int
    tamagawa: int
    reduction: str


@dataclass(frozen=True, eq=False, repr=False)
class Invariants(Value):
    """The discriminant is that of the model as given, and the minimal model is the reduced one."""
    minimal_model: list[int]
    conductor: int
    tamagawa_product: int
    local: list[LocalData]
    discriminant: int | Fraction
    j_invariant: int | Fraction


@dataclass(frozen=True, eq=False, repr=False)
class RankBounds(Value):
    """There are `lower` points, which are independent modulo torsion.

    The upper bound rests on the conjectures in `assumes`, which is empty for the method "descent".
    """
    lower: int
    upper: int
    points: list[tuple[int | Fraction, int | Fraction]]
    method: str = "descent"
    assumes: list[str] = field(default_factory=list)


@dataclass(frozen=True, eq=False, repr=False)
class IsogenousCurve(Value):
    """A member of an isogeny class, with the invariants of its torsion."""
    minimal_model: list[int]
    structure: list[int]


@dataclass(frozen=True, eq=False, repr=False)
class Isogenies(Value):
    """The given curve is first. degrees[i][k] is that of the cyclic isogeny between two curves."""
    curves: list[IsogenousCurve]
    degrees: list[list[int]]


@dataclass(frozen=True, eq=False, repr=False)
class QuadraticTorsion(Value):
    """The torsion over Q(w), where w^2 = d. The coordinates are expressions in w."""
    d: int
    structure: list[int]
    generators: list[tuple[str, str]]


def isogenies(*curve: object, strict: bool = False) -> Isogenies:
    """The isogeny class of a curve, given as for `torsion`."""
    curves, degrees = _core.isogenies(_core.curve_text(*curve, strict=strict))
    return Isogenies([IsogenousCurve([whole(a) for a in model], structure)
                      for model, structure in curves], degrees)


def quadratic_torsion(*curve: object, d: object, strict: bool = False) -> QuadraticTorsion:
    """The torsion over Q(sqrt(d)), with generators. The result has the squarefree part of d."""
    text = _core.curve_text(*curve, strict=strict)
    return QuadraticTorsion(*_core.generators_over(text, _core.number_text(d)))


def invariants(*curve: object, strict: bool = False) -> Invariants:
    """The minimal model, conductor and local data of a curve, given as for `torsion`.

    Raises RuntimeError if the discriminant is too hard to factor.
    """
    text = _core.curve_text(*curve, strict=strict)
    model, conductor, product, local, discriminant, j = _core.invariants(text)
    return Invariants([whole(a) for a in model], whole(conductor), whole(product),
                      [LocalData(whole(row[0]), *row[1:]) for row in local],
                      _core.number_of(discriminant), _core.number_of(j))


def rank_bounds(*curve: object, effort: object = _core.default_effort, method: str | None = None,
                seconds: float = _core.default_gp_seconds, stack: str | int | None = None,
                strict: bool = False, progress: Progress = None) -> RankBounds:
    """Bounds on the rank. The time grows as effort squared.

    The method "descent" needs a point of order 2, and proves both bounds. The method "gp" asks
    PARI's ellrank too, for so many seconds and with a stack of at most such a size as "4G". It is
    the default if there is no such point.
    """
    text = _core.curve_text(*curve, strict=strict)
    options = _core.RankOptions(method=method, effort=small_integer("effort", effort),
                                seconds=seconds, stack=size_text(stack))
    return RankBounds(*_core.rank_bounds(text, options, progress))
