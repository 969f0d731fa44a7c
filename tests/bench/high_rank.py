"""Searches for high rank."""
import statistics

from families import KUBERT
from measure import (ECTORS, estimate_of, in_turns, median_of, output_of, peak_megabytes, run,
                     seconds)
from scoreboard import Figure, versus


def nagao_command(options):
    return [ECTORS, "nagao", "--db", "out.db", "--quiet", *options.split()]


def window_options(window):
    """A parameter has one interval, or two for its numerator and its denominator."""
    return " ".join(("--range" if len(sides) == 1 else "--rational") + f" {key}="
                    + "/".join(f"{lo}:{hi}" for lo, hi in sides) for key, sides in window.items())


def pari_seconds(curve, window):
    """For one member: ellap at each good prime up to 8192. The minimal model is not timed."""
    draw = ", ".join(f"{key} = " + " / ".join(f"random({list(side)})" for side in sides)
                     for key, sides in window.items())
    script = (f"all = [ellminimalmodel(E) | E <- vector(200, i, my({draw}); ellinit({curve})), #E];"
              "gettime(); foreach(all, E, forprime(p = 2, 8192, if(E.disc % p, ellap(E, p))));"
              "print(gettime() / 1000. / #all)\n")
    return median_of(lambda: float(output_of("gp", "-qf", "-s", "100M", input=script)))


def nagao():
    """A search drops members, and so has no peer. PARI is set beside --exhaustive, which scores
    every member, on a window of the same region."""
    far_corner = {"t": [(99_001, 100_000), (99_601, 100_000)]}
    for name, curve, region, window in [
            *((f"Z/{n}", KUBERT[n], "--rational t=1e5", far_corner) for n in [4, 6, 8]),
            ("x^3 - n^2x", "[-n^2,0]", "--range n=1:1e10", {"n": [(10**10 - 250_000, 10**10)]}),
            ("x(x-a)(x-b)", "[0,-a-b,0,a*b,0]", "--rational a=300 --rational b=300",
             {"a": [(271, 300), (241, 270)], "b": [(211, 240), (271, 300)]})]:
        search = nagao_command(f"--curve {curve} {region} --best 100 --threads 1")
        in_full = nagao_command(f"--curve {curve} {window_options(window)} --best 100 "
                                "--exhaustive --threads 1")
        one, two, scoring = in_turns([search, [*search[:-1], 2], in_full])
        rate, scored = estimate_of(search)["curves"] / one, estimate_of(in_full)["curves"]
        yield Figure(f"{name}, members a second", rate, f"{one:.2g} s")
        yield Figure(f"{name}, members a second with --exhaustive", scored / scoring)
        yield Figure(f"{name}, the search over --exhaustive", rate * scoring / scored)
        yield versus(f"{name}, --exhaustive beside PARI", scoring,
                     scored * pari_seconds(curve, window))
        yield Figure(f"{name}, seconds for the set-up and the estimate",
                     seconds(*search, "--dry-run"))
        yield Figure(f"{name}, peak MB", peak_megabytes(*search))
        yield Figure(f"{name}, two threads against one", one / two)


def nagao_losses():
    found = []
    for n, curve in KUBERT.items():
        scores = []
        for options in ["--best 100", "--best 10 --exhaustive"]:
            run(*nagao_command(f"--curve {curve} --rational t=2000 {options}"))
            scores.append(output_of("sqlite3", "out.db", "SELECT score FROM best").split())
        found.append(sum(score in scores[0] for score in scores[1]))
        yield Figure(f"Z/{n}: of the ten best at height 2000, those that are found", found[-1])
    yield Figure("on average", statistics.mean(found))
