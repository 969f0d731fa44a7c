"""A function for each entry of the table of quantities, and one for many curves at once."""
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from . import _core
from ._arguments import Progress, expressions, name_list, size_text, thread_count


def quantities(curves: Iterable[object], names: str | Iterable[str] = (), *,
               gp: Mapping[str, str] | None = None, seconds: float = _core.default_gp_seconds,
               stack: str | int | None = None, strict: bool = False, threads: int | None = None,
               progress: Progress = None) -> list[dict[str, Any]]:
    """For each curve, the named quantities, such as ["conductor", "count_points(101)"].

    The curves are taken in parallel, and the quantities of one curve share their work. A value is
    None where it is not defined, or, with one warning, where a number is too hard to factor.
    gp={"ap": "ellap(E, 101)"} adds values from PARI's gp, which gets so many seconds for each,
    and a stack of at most such a size as "4G".
    """
    request = _core.ColumnRequest(quantities=name_list(names), gp=expressions(gp), seconds=seconds,
                                  stack=size_text(stack))
    return _core.many_quantities([_core.curve_text(curve, strict=strict) for curve in curves],
                                 request, thread_count(threads), progress)


def _function(place: int, name: str, meaning: str, argument: str) -> Callable[..., Any]:
    def function(*curve: object, strict: bool = False, **named: object) -> Any:
        if named and set(named) != {argument}:
            raise TypeError(f"{name}() got an unexpected keyword argument")
        if argument and not named:
            if len(curve) < 2:
                raise TypeError(f"{name}() needs a curve, and then {argument}")
            curve, named = curve[:-1], {argument: curve[-1]}
        return _core.one_quantity(place, _core.curve_text(*curve, strict=strict),
                                  _core.number_text(named.get(argument, 0)))

    # With these, pickle can name it.
    function.__name__ = function.__qualname__ = name
    function.__module__ = "ectors"
    function.__doc__ = f"{name}(curve{argument and ', ' + argument}) gives {meaning}."
    return function


FUNCTIONS = {row[0]: _function(place, *row) for place, row in enumerate(_core.quantity_table)}
