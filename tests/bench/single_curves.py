"""Questions about one curve, from the program, the library and Python."""
import functools
import sys
import timeit
from pathlib import Path

from measure import (BUILD, ECTORS, ROOT, benchmarks_of, in_turns, median_of, output_of, run,
                     seconds, sweep_command)
from scoreboard import Figure, versus


def startup():
    for name, ours, script in [
            ("curve 0 1", [ECTORS, "curve", 0, 1], "print(elltors(ellinit([0,1])))"),
            ("sweep --bound 100", sweep_command("--bound 100"),
             "for(a=-100,100,for(b=-100,100,if(4*a^3+27*b^2,elltors(ellinit([a,b])))))")]:
        Path("in.gp").write_text(script + "\n")
        yield versus(name, *in_turns([ours, ["gp", "-q", "-f", "in.gp"]], 101))


def compare(name, parts):
    """For a pair of benchmarks of library_bench."""
    ours, theirs = (parts[f"{name.split()[0]}/{side}"]["real_time"] for side in ["ectors", "pari"])
    return versus(name, ours / 1e9, theirs / 1e9)


def library():
    parts = benchmarks_of("library_bench", "small")
    for name in ["typical", "mixed"]:
        yield compare(f"small/{name} curves with torsion", parts)
    parts = benchmarks_of("library_bench", "reduce")
    for bits in [40, 60]:
        yield compare(f"reduce/{bits} bits", parts)


@functools.cache
def sample_of_rows():
    run(*sweep_command("--bound 1e5"))
    return output_of("sqlite3", "out.db", "SELECT json_group_array(json_array(a, b)) FROM torsion "
                     "WHERE (a * 7919 + b) % 1009 = 0")


def invariants():
    parts = benchmarks_of("library_bench", "conductor", sample_of_rows())
    yield compare("conductor of rows", parts)
    lines = (ROOT / "data" / "ranks.tsv").read_text().splitlines()[1:]
    curves = [[int(cell) for cell in line.split()[:2]] for line in lines]
    parts = benchmarks_of("library_bench", "rank", curves)
    yield Figure("ranks settled in data/ranks.tsv, percent",
                 100 * parts["rank/ectors"]["settled"] / len(curves))
    yield compare("rank of those", parts)


def classes():
    cremonas = "concat([[e[2] | e <- ellsearch(N)] | N <- vector(400, i, 11 + random(499989))])"
    for source, curves in [("of rows", sample_of_rows()), ("of Cremona's", cremonas)]:
        parts = benchmarks_of("library_bench", "next", curves)
        for name in ["class_torsion", "torsion_over", "root_number"]:
            yield compare(f"{name} {source}", parts)


def python():
    sys.path.insert(0, str(BUILD / "python"))
    cypari2, ectors, numpy = map(__import__, ["cypari2", "ectors", "numpy"])
    pari = cypari2.Pari()
    a, b = numpy.random.default_rng(1).integers(-10**6, 10**6, (2, 200_000))
    pairs = list(zip(a.tolist(), b.tolist()))

    def timed(work):
        return median_of(lambda: timeit.timeit(work, number=1), 5)

    theirs = timed(lambda: [int(pari.ellinit(pair).elltors()[0]) for pair in pairs])
    yield versus("one call for each small curve",
                 timed(lambda: [ectors.torsion(*pair).order for pair in pairs]), theirs)
    yield versus("arrays on one thread", timed(lambda: ectors.torsion_orders(a, b, threads=1)),
                 theirs)


def huge():
    times = {name: entry["real_time"]
             for name, entry in benchmarks_of("library_bench", "huge").items()}
    groups = list(dict.fromkeys(name.split("/")[1] for name in times))
    sizes = [100, 1000, 10_000, 100_000]

    def speedup(group, size):
        return times[f"huge/{group}/{size}/pari"] / times[f"huge/{group}/{size}/ectors"]

    print("  times PARI, by digits:" + "".join(f"{size:>10,}" for size in sizes))
    for group in groups:
        print(f"  {group:<22}" + "".join(f"{speedup(group, size):>10.1f}" for size in sizes))
    yield Figure("the least of all", min(speedup(g, size) for g in groups for size in sizes))
    large = [group for group in groups if group not in ["[]", "[2]", "[3]", "[4]", "[2,2]"]]
    yield Figure("the least for order 5 or more, from 10,000 digits",
                 min(speedup(g, size) for g in large for size in sizes[2:]))
    yield Figure("the greatest cost of ten times the digits",
                 max(times[f"huge/{g}/{10 * size}/ectors"] / times[f"huge/{g}/{size}/ectors"]
                     for g in groups for size in sizes[:-1]))


def worst_case():
    """Curves whose discriminant all small primes divide, so that the least good prime is large."""
    for name, curve in [("a twist by a primorial", "[-43*d^2, 166*d^3]"),
                        ("a model scaled by one", "[-43*e^4, 166*e^6]"),
                        ("a member of Z/5 at one", "[1 - e, -e, -e, 0, 0]")]:
        times = []
        for digits in [10**5, 10**6]:
            Path("curve.txt").write_text(output_of("gp", "-qf", "-s", "500M", input=(
                f"upto(n) = vecprod(primes([2, n * log(10)])); \n"
                f"d = upto({digits} / 3.01); e = upto({digits} / 6.02); print({curve})\n")))
            times.append(seconds(ECTORS, "batch", "curve.txt", "--threads", 1, "--quiet"))
        yield Figure(f"{name}, ten times the digits", times[1] / times[0],
                     f"{times[0]:.2g} s, then {times[1]:.2g} s")
