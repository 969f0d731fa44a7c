"""The numbers and curves of other systems, some of which only look rational."""
from typing import Any

from . import _core


def _ask(value: object, method: str) -> Any:
    function = getattr(value, method, None)
    return function() if callable(function) else None


def _is_inside_q(ring: object) -> bool:
    return str(ring) in ("Integer Ring", "Rational Field") or (
        _ask(ring, "characteristic") == 0 and _ask(ring, "is_exact") is not False
        and _ask(ring, "absolute_degree") in (None, 1))


def _is_of_pari(value: object) -> bool:
    return type(value).__module__.startswith("cypari")


def coefficients_of(curve: Any) -> Any:
    """The five of a curve of Sage or an ellinit of PARI. Anything else is given back as it is."""
    if hasattr(curve, "a_invariants"):
        field, coefficients = curve.base_ring(), curve.a_invariants()
        is_rational = _is_inside_q(field)
    elif _is_of_pari(curve) and curve.type() == "t_VEC" and len(curve) == 16:
        # The fourteenth entry of an ellinit has the code of its field, which is 1 for Q.
        field, coefficients = "another field", [curve[i] for i in range(5)]
        is_rational = curve[13][0] == 1
    else:
        return curve
    if not is_rational:
        raise _core.NotExact(f"the curve is defined over {field}, and only Q is supported")
    return coefficients


def check_rational(number: object) -> None:
    """An element of a finite field has __index__ too, but a curve over one is not over Q."""
    if _is_of_pari(number):
        ring = _ask(number, "type")
        is_rational = ring in ("t_INT", "t_FRAC")
    elif (ring := _ask(number, "parent")) is not None:
        is_rational = _is_inside_q(ring)
    else:
        ring = type(number).__name__
        is_rational = not (hasattr(number, "modulus") or hasattr(type(number), "characteristic")
                           or isinstance(getattr(number, "mod", None), int))
    if not is_rational:
        raise _core.NotExact(f"an element of {ring} is not an exact rational number, and only Q "
                             "is supported: give an int or a Fraction")
