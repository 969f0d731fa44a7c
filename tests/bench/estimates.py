"""How well the program foresees its own time."""
import re
import subprocess
import time
from pathlib import Path

from measure import BUILD, ECTORS, estimate_of, median_of, output_of, run, seconds
from scoreboard import Figure


def ranges(names, side):
    return " ".join(f"--range {name}={side}" for name in names)


FIVE_RANGES = f"--curve [a+b+c+d+e,0,1,0,0] {ranges('abcde', '1:30')} --exceptional --threads 1"
SWEEPS = {
    "the default": "--bound 2e6",
    "--min-order": "--bound 3e10 --min-order 3",
    "--store all": "--bound 6000 --store all",
    "the sieve": "--bound 1e6 --min-order 3 --engine sieve",
    "a far window": "--a 1e17:1e17+1e6 --b 1e17:1e17+3e6 --engine sieve",
    "Z/6": "--curve [1-t,-t-t^2,-t-t^2,0,0] --rational t=1e6 --exceptional",
    "x(x-a)(x-b)": "--curve [0,-a-b,0,a*b,0] --rational a=650 --rational b=650 --exceptional",
    "Tate's form": "--curve [1-c,-b,-b,0,0] --rational b=500 --rational c=500 --min-order 5",
    "triples": f"--curve y^2=(ax+1)(bx+1)(cx+1) {ranges('abc', '1:5000')} --exceptional",
    "x(x-m)(x+n)": f"--curve [0,n-m,0,-m*n,0] {ranges('mn', '1:6000')}",
    "reduced long models": "--curve [a1,a2,a3,a4,a6] --range a1=0:1 --range a2=-1:1 "
                           "--range a3=0:1 --range a4=-1e5:1e5 --range a6=-3e5:3e5 --min-order 3",
    "x^3+y^3=k": "--curve x^3+y^3=k --range k=1:1e13 --exceptional"}


def off_by(name, ratio):
    return Figure(f"{name}, off by a factor of", max(ratio, 1 / ratio),
                  f"{ratio:.2g} times the truth")


def waiting_for(name, command):
    return Figure(f"{name}, seconds for the estimate", seconds(*command, "--dry-run", "--quiet"))


def estimates():
    """With the user's defaults. Half-way is the last line of progress in the first half."""
    units = {"s": 1, "min": 60, "h": 3600}
    for name, options in SWEEPS.items():
        command = [ECTORS, "sweep", "--db", "out.db", *options.split()]
        yield waiting_for(name, command)
        foreseen = estimate_of(command)["seconds"]
        start = time.perf_counter()
        with subprocess.Popen([*command, "--verbose"], stdout=subprocess.DEVNULL,
                              stderr=subprocess.PIPE, text=True) as process:
            said = [(time.perf_counter() - start, float(found[1]) * units[found[2]])
                    for line in process.stderr
                    if (found := re.search(r"([\d.]+) (\w+) left", line))]
        elapsed = time.perf_counter() - start
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, command)
        moment, left = [line for line in said if line[0] <= elapsed / 2][-1]
        yield off_by(f"{name}, the estimate", foreseen / elapsed)
        yield off_by(f"{name}, the time left at half-way", left / (elapsed - moment))


def tables():
    """Estimates of work whose tables take far longer to build than an estimate may."""
    search = "nagao --curve [1-c,-c-c^2,-c-c^2,0,0] --primes 32768 --rational"
    for name, words, is_run in [
            ("five ranges", f"sweep {FIVE_RANGES}", True),
            ("long models", f"sweep --curve [a,b,c,d,e] {ranges('abcde', '-25:24')} --min-order 5",
             True),
            ("six ranges", f"sweep --curve [a+b+c,0,d+e+f,0,1] {ranges('abcdef', '1:100')}", False),
            ("a sweep that needs advice",
             f"sweep --curve [a,b,c,d,e] {ranges('abcde', '-1000:1000')}", False),
            ("a search with many primes", f"{search} c=1e5", True),
            ("the same on one thread", f"{search} c=1e5 --threads 1", False),
            ("the same with no stages", f"{search} c=200 --exhaustive", True)]:
        command = [ECTORS, *words.split(), "--db", "out.db"]
        yield waiting_for(name, command)
        if is_run:
            yield off_by(f"{name}, the estimate",
                         estimate_of(command)["seconds"] / seconds(*command, "--quiet"))


def resumed():
    """Estimates of work that extends a smaller region, and so is several boxes of unlike sizes."""
    five_ranges = "sweep --curve [a+b+c+d+e,0,1,0,0] --exceptional"
    long_models = "sweep --curve [a,b,c,d,e] --min-order 5"
    for name, words, before, after in [
            ("the plane", "sweep", "--bound 3e5", "--bound 1e6"),
            ("five ranges", five_ranges, ranges("abcde", "1:10"), ranges("abcde", "1:30")),
            ("long models", long_models, ranges("abcde", "-12:12"), ranges("abcde", "-25:24")),
            ("a thin shell", long_models, ranges("abcde", "-23:22"), ranges("abcde", "-25:24")),
            ("Tate's form", "sweep --curve [1-c,-b,-b,0,0] --min-order 5",
             "--rational b=100 --rational c=100", "--rational b=300 --rational c=300"),
            ("Z/6", "sweep --curve [1-t,-t-t^2,-t-t^2,0,0] --exceptional",
             "--rational t=1e5", "--rational t=5e5")]:
        first, second = ([ECTORS, *words.split(), *region.split(), "--db", "resumed.db"]
                         for region in [before, after])

        def start_again():
            Path("resumed.db").unlink(missing_ok=True)
            run(*first, "--quiet")

        def finish():
            elapsed = run(*second, "--quiet")
            start_again()
            return elapsed

        start_again()
        yield waiting_for(name, second)
        foreseen = median_of(lambda: estimate_of(second)["seconds"])
        yield off_by(f"{name}, the estimate", foreseen / median_of(finish))


def costs():
    for line in output_of(BUILD / "cost_bench").splitlines():
        name, measured, modelled = line.split()
        yield Figure(f"{name}, times the model's figure", float(measured) / float(modelled),
                     f"{float(measured):.1e} s")
