"""Every target of the benchmark, by section and figure.

A row that starts with * holds for each figure with that ending which has no row of its own. A bare
name is a ratio to the peer: so many times faster. docs/performance.md lists the known misses.
"""
from scoreboard import Target


def at_least(least, is_known_miss=False):
    return Target(least=least, is_known_miss=is_known_miss)


def at_most(most, is_known_miss=False):
    return Target(most=most, is_known_miss=is_known_miss)


MISSED = True
MEMORY = {"*, peak MB": at_most(256)}
ESTIMATE = {"*, seconds for the estimate": at_most(2),
            "*, the estimate, off by a factor of": at_most(3)}

TARGETS = {
    "sieve": {
        "the strip, with the widest vectors": at_least(250_000),
        "*, with the widest vectors": at_least(50_000),
        "*, with AVX2": at_least(20_000),
        "survivors that are trivial, percent of the time": at_most(10),
        **MEMORY},
    "threads": {"two threads against one": at_least(1.8)},
    "database": {
        "--bound 1e6, PARI": at_least(150_000),
        "--bound 1e6, bytes a row": at_most(26),
        "--bound 1e6, a bare insert loop": at_least(1 / 1.5),
        "--store all, a bare insert loop": at_least(0.8),
        "--store all, PARI": at_least(1)},
    "min_order": {
        "* at --bound 1e6, seconds": at_most(1),
        "--bound 1e9 --min-order 3, times --bound 1e6": at_most(1),
        "--bound 1e9 --min-order 3, bytes a row": at_most(36),
        "*, two threads against one": at_least(1.8),
        **MEMORY},
    "shards": {
        "*, the slowest of 16 shards over the mean": at_most(1.25),
        "merge, times a sweep's rows a second": at_least(1, MISSED)},
    "census": {
        "--height 1e36, times PARI's time for 2e7 curves": at_most(1),
        "--height 1e42 against 1e36": at_most(15),
        **MEMORY},
    "parameters": {
        "one parameter": at_least(20_000),
        "reduced long models": at_least(20_000),
        "a, b and c": at_least(500),
        "x(x-m)(x+n)": at_least(5),
        **MEMORY},
    "exceptional": {
        "x(x-m)(x+n)": at_least(30_000),
        **dict.fromkeys(["Z/4", "Z/5", "Z/6", "Z/8"], at_least(50_000)),
        **dict.fromkeys(["x(x^2+tx+1)", "Hesse", "x^3+y^3=k"], at_least(20_000)),
        "Z/6, hyperellratpoints": at_least(1, MISSED),
        "Z/6, two threads against one": at_least(1.7, MISSED),
        "a window near 1e10, times one at the origin": at_most(2),
        **MEMORY},
    "several": {
        "x(x-a)(x-b)": at_least(50_000),
        "Tate's form": at_least(20_000),
        "triples": at_least(30_000),
        "twists": at_least(50_000),
        "*, two threads against one": at_least(1.7),
        "x(x-a)(x-b), two threads against one": at_least(1.7, MISSED),
        **MEMORY},
    "shapes": {
        "*, times the best": at_most(30),
        "100 x 100 x 100 x 100 x 100, times the best": at_most(30, MISSED),
        "47 x 47 x 47 x 47 x 47 x 47, times the best": at_most(30, MISSED),
        "Q(42) x Q(42) x Q(42), times the best": at_most(30, MISSED)},
    "survivors": {
        "[a1,a2,a3,a4,a6]": at_least(6, MISSED),
        "six ranges": at_least(6),
        "Tate's form": at_least(2, MISSED),
        "[0,u,0,5v^2,0]": at_least(2, MISSED),
        "--bound 1e6": at_least(1.3, MISSED),
        **MEMORY},
    "estimates": {
        **ESTIMATE,
        "*, the time left at half-way, off by a factor of": at_most(2)},
    "tables": ESTIMATE,
    "resumed": ESTIMATE,
    "costs": {},
    "nagao": {
        "*, the search over --exhaustive": at_least(2000),
        "*, --exhaustive beside PARI": at_least(100),
        "*, seconds for the set-up and the estimate": at_most(1),
        "x(x-a)(x-b), seconds for the set-up and the estimate": at_most(1, MISSED),
        "*, two threads against one": at_least(1.8),
        **MEMORY},
    "nagao_losses": {"on average": at_least(8)},
    "added": {
        "export --add, two threads against one": at_least(1.7),
        "list --add, two threads against one": at_least(1.7, MISSED)},
    "annotations": {
        "--add conductor, times export --add": at_most(1.3),
        "--add conductor, times $ECTORS_RELEASE": at_most(1),
        "--gp ellap(E, 10007), times $ECTORS_RELEASE": at_most(1, MISSED),
        "with nothing left, times one query": at_most(1),
        "*, times a loop in gp": at_most(2),
        "--gp ellrootno(E), times a loop in gp": at_most(2, MISSED),
        "--gp E.j, times a loop in gp": at_most(2, MISSED),
        "*, two threads against one": at_least(1.7),
        "--gp E.j, two threads against one": at_least(1.7, MISSED),
        **MEMORY},
    "samples": {"*, seconds": at_most(60), **MEMORY},
    "means": {
        "*, times one GROUP BY": at_most(2),
        "*, memory for ten times the rows": at_most(1.2)},
    "startup": {},
    "library": {"* curves with torsion": at_least(15), "* bits": at_least(1 / 3)},
    "invariants": {
        "conductor of rows": at_least(1),
        "ranks settled in data/ranks.tsv, percent": at_least(85),
        "rank of those": at_least(1 / 5)},
    "classes": {
        f"{name} of {source}": at_least(least) for source in ["rows", "Cremona's"]
        for name, least in [("class_torsion", 10), ("torsion_over", 20), ("root_number", 2)]},
    "python": {"one call for each small curve": at_least(3), "arrays on one thread": at_least(20)},
    "huge": {
        "the least of all": at_least(1),
        "the least for order 5 or more, from 10,000 digits": at_least(10),
        "the greatest cost of ten times the digits": at_most(40, MISSED)},
    "worst_case": {"*, ten times the digits": at_most(25)},
    "cremona": {"a sixth of Cremona's curves": at_least(3)},
    "reading": {"*, $ECTORS_RELEASE": at_least(0.8)},
    # One program differs from itself by up to a tenth on a shared machine.
    "release": {"*, $ECTORS_RELEASE": at_least(0.9)}}
