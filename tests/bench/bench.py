"""bench.py [SECTION...] measures ectors, and sets each figure beside its target in targets.py.

The status is 1 if a target is missed that is not known to be, or if one has no figure.
"""
import os
import sys
import tempfile

from columns import added, annotations
from estimates import costs, estimates, resumed, tables
from families import exceptional, parameters, several, shapes
from files import cremona, reading
from high_rank import nagao, nagao_losses
from measure import BUILD
from plane import census, database, min_order, shards, sieve, threads
from release import release, survivors
from samples import means, samples
from scoreboard import score
from single_curves import classes, huge, invariants, library, python, startup, worst_case
from targets import TARGETS

SECTIONS = {section.__name__: section for section in [
    sieve, threads, database, min_order, shards, census, parameters, exceptional, several, shapes,
    survivors, estimates, tables, resumed, costs, nagao, nagao_losses, added, annotations, samples,
    means, startup, library, invariants, classes, python, huge, worst_case, cremona, reading,
    release]}


def main(names):
    if not set(names) <= set(SECTIONS):
        sys.exit("the sections are " + ", ".join(SECTIONS))
    failures = []
    with tempfile.TemporaryDirectory(dir=BUILD) as folder:
        os.chdir(folder)
        for name in names or SECTIONS:
            print(name, flush=True)
            failures += [f"{name}: {failure}" for failure in score(SECTIONS[name](), TARGETS[name])]
    if failures:
        sys.exit("\n  ".join(["These targets are not met:", *failures]))


if __name__ == "__main__":
    main(sys.argv[1:])
