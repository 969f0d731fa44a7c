"""The numbers of other systems, some of which only look like integers."""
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
