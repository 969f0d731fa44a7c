"""A function for each entry of the table of quantities, and those for many curves at once."""
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from . import _core
from ._arguments import Progress, columns, group_text, region, size_text, thread_count
from ._values import Value


@dataclass(frozen=True, eq=False, repr=False)
class ColumnCounts(Value):
    """How many of the chosen rows have a value in a column, and why the others have none."""
    name: str
    values: int
    not_defined: int
    gave_up: int
    timed_out: int
    failed: int


def quantities(curves: Iterable[object], names: str | Iterable[str] = (), *,
               gp: Mapping[str, str] | None = None, seconds: float = _core.default_gp_seconds,
               stack: str | int | None = None, threads: int | None = None,
               progress: Progress = None) -> list[dict[str, Any]]:
    """For each curve, the named quantities, such as ["conductor", "count_points(101)"].

    The curves are taken in parallel, and the quantities of one curve share their work. A value is
    None where it is not defined, or, with one warning, where a number is too hard to factor.
    gp={"ap": "ellap(E, 101)"} adds values from PARI's gp, which gets so many seconds for each,
    and a stack of at most such a size as "4G".
    """
    return _core.many_quantities([_core.curve_text(curve) for curve in curves],
                                 *columns(names, gp), seconds, size_text(stack),
                                 thread_count(threads), progress)


def annotate(db: str | os.PathLike[str] = "curves.db", add: str | Iterable[str] = (), *,
             gp: Mapping[str, str] | None = None, seconds: float = _core.default_gp_seconds,
             stack: str | int | None = None, retry: bool = False,
             group: str | Sequence[int] | None = None, minimal: bool = False,
             bound: object = None, height: object = None, a: object = None, b: object = None,
             ranges: Mapping[str, object] | None = None,
             rationals: Mapping[str, object] | None = None, threads: int | None = None,
             progress: Progress = None) -> list[ColumnCounts]:
    """Computes columns as `quantities` does, and keeps them in the database's view `annotated`.

    A group, minimal=True and a region choose the rows. After an interrupt, the same call resumes.
    With retry=True it also computes again the cells that failed.
    """
    rows = _core.annotate(os.fsencode(db), *columns(add, gp), seconds, size_text(stack),
                          region(bound, height, a, b, ranges, rationals),
                          None if group is None else group_text(group), minimal, retry,
                          thread_count(threads), progress)
    return [ColumnCounts(*row) for row in rows]


def _function(place: int, name: str, meaning: str, argument: str) -> Callable[..., Any]:
    def function(*curve: object, **named: object) -> Any:
        if named and set(named) != {argument}:
            raise TypeError(f"{name}() got an unexpected keyword argument")
        if argument and not named:
            if len(curve) < 2:
                raise TypeError(f"{name}() needs a curve, and then {argument}")
            curve, named = curve[:-1], {argument: curve[-1]}
        return _core.one_quantity(place, _core.curve_text(*curve),
                                  _core.number_text(named.get(argument, 0)))

    # With these, pickle can name it.
    function.__name__ = function.__qualname__ = name
    function.__module__ = "ectors"
    function.__doc__ = f"{name}(curve{argument and ', ' + argument}) gives {meaning}."
    return function


FUNCTIONS = {row[0]: _function(place, *row) for place, row in enumerate(_core.quantity_table)}
