"""Searching a family for members of high rank."""
import os
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from . import _core
from ._arguments import Progress, region, shard_text, small_integer, thread_count
from ._values import Value


@dataclass(frozen=True, eq=False, repr=False)
class ScoredMember(Value):
    """The score is its Mestre-Nagao sum, which proves nothing about its rank."""
    parameters: dict[str, int | Fraction]
    ainvs: list[int | Fraction]
    structure: list[int]
    score: float


def nagao(curve: str | None = None, *, ranges: Mapping[str, object] | None = None,
          rationals: Mapping[str, object] | None = None, best: int | None = None,
          primes: int | None = None, exhaustive: bool = False, cutoffs: str | None = None,
          db: str | os.PathLike[str] = "nagao.db", shard: tuple[int, int] | None = None,
          strict: bool = False, force: bool = False, threads: int | None = None,
          progress: Progress = None) -> list[ScoredMember]:
    """The members of a family with the highest Mestre-Nagao sums, the best first.

    The region is as for `sweep`. A new database keeps 100 members, and scores them by the primes up
    to 8192. Members are dropped in stages unless exhaustive=True, so a good one may be lost.
    """
    options = _core.NagaoOptions(
        region=region(ranges=ranges, rationals=rationals), database=db, curve=curve,
        best=None if best is None else small_integer("best", best),
        primes=None if primes is None else small_integer("primes", primes), exhaustive=exhaustive,
        cutoffs=cutoffs, shard=shard_text(shard), strict=strict, force=force)
    rows = _core.nagao(options, thread_count(threads), progress)
    return [ScoredMember({name: _core.number_of(value) for name, value in parameters},
                         [_core.number_of(a) for a in ainvs[1:-1].split(",")], structure, score)
            for parameters, ainvs, structure, score in rows]
