"""Whole columns of curves: in NumPy, and in SQL."""
from __future__ import annotations

from typing import TYPE_CHECKING

from . import _core
from ._arguments import Progress, thread_count

if TYPE_CHECKING:
    import sqlite3

    import numpy
    from numpy.typing import NDArray


def torsion_orders(a: object, b: object, *, threads: int | None = None,
                   progress: Progress = None) -> NDArray[numpy.int64]:
    """The order of the torsion of each y^2 = x^3 + ax + b, or 0 where that is singular.

    The two arrays are broadcast together. Those of integers within 64 bits run in parallel; any
    other exact numbers are taken one at a time.
    """
    import numpy

    # Left to choose, NumPy would make floats of a list with large numbers of both signs.
    first, second = numpy.broadcast_arrays(*(
        numpy.asarray(given, None if hasattr(given, "dtype") else object) for given in (a, b)))
    orders = numpy.zeros(first.shape, numpy.int64)
    if all(numpy.can_cast(array.dtype, numpy.int64) for array in (first, second)):
        _core.torsion_orders(numpy.require(first, numpy.int64, ["C", "A"]).reshape(-1),
                             numpy.require(second, numpy.int64, ["C", "A"]).reshape(-1),
                             orders.reshape(-1), thread_count(threads), progress)
        return orders
    for i, pair in enumerate(zip(first.flat, second.flat)):
        orders.flat[i] = _order_or_zero(*pair)
        if progress is not None and (i + 1 == orders.size or i % 10_000 == 0):
            progress((i + 1) / orders.size)
    return orders


def _order_or_zero(a: object, b: object) -> int:
    exact_a, exact_b = (_core.number_of(_core.number_text(number)) for number in (a, b))
    return _core.torsion(exact_a, exact_b).order if 4 * exact_a**3 + 27 * exact_b**2 else 0


def register(connection: sqlite3.Connection, *, strict: bool = False) -> None:
    """Gives a connection the SQL functions, such as torsion_structure, conductor and rank_lower."""
    for name, arity, function in _core.sql_functions(strict):
        connection.create_function(name, arity, function, deterministic=True)
