"""Sets figures beside their targets."""
import math
from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    value: float
    detail: str = ""


class NotMeasured(NamedTuple):
    """A figure that this machine cannot give."""
    name: str
    reason: str


class Target(NamedTuple):
    least: float = -math.inf
    most: float = math.inf
    is_known_miss: bool = False

    def __str__(self):
        return f"at least {self.least:,.6g}" if self.least > -math.inf else f"at most {self.most:g}"


def versus(name, ours, theirs, *details):
    """How many times faster we are, from our seconds and the peer's."""
    return Figure(name, theirs / ours, ", ".join([*details, f"{ours:.3g} s, peer {theirs:.3g} s"]))


def row_for(name, targets):
    """The figure's own row, or else one such as "*, peak MB" that has its ending."""
    endings = (row for row in targets if row.startswith("*") and name.endswith(row[1:]))
    return name if name in targets else next(endings, None)


def score(figures, targets):
    """Prints each figure as it comes. Returns a line for each target that fails."""
    failures = []
    unseen = dict(targets)
    for figure in figures:
        row = row_for(figure.name, targets)
        unseen.pop(row, None)
        if isinstance(figure, NotMeasured):
            print(f"  {figure.name}: not measured, since {figure.reason}", flush=True)
            continue
        name, value, detail = figure
        shown = f"{value:,.0f}" if 100 <= value < 1e7 else f"{value:.3g}"
        verdict = ""
        if target := targets.get(row):
            is_met = target.least <= value <= target.most
            verdict = f"{'meets' if is_met else 'MISSES'} {target}"
            if target.is_known_miss:
                verdict += ", a known miss"
            elif not is_met:
                failures.append(f"{name} is {shown}, and should be {target}")
        label = f"{name} ({detail})" if detail else name
        print(f"  {label:<84}{shown:>10}  {verdict}".rstrip(), flush=True)
    return failures + [f"{row} has no figure" for row in unseen]
