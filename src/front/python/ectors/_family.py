"""A family of curves, and its generic group."""
from collections.abc import Sequence
from dataclasses import dataclass

from . import _core
from ._values import Value


@dataclass(frozen=True, eq=False, repr=False)
class Family(Value):
    """The formulas are text that gp reads, and the generators lie on the model `ainvs`.

    If `jacobian` is true, the equation is no Weierstrass cubic, and `ainvs` is its Jacobian.
    """
    curve: str
    parameters: list[str]
    structure: list[int]
    name: str
    order: int
    generators: list[tuple[str, str]]
    ainvs: list[str]
    discriminant: str
    j_invariant: str
    jacobian: bool


def family(curve: str, *, parameters: Sequence[str] = (), strict: bool = False) -> Family:
    """The torsion that every nonsingular member of a family has.

    Name the parameters only if the coordinates cannot be told from them.
    """
    names = parameters.split(",") if isinstance(parameters, str) else list(parameters)
    return Family(*_core.family(curve, names, strict))
