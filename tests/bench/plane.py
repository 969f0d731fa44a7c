"""Sweeps and censuses of the plane."""
import re
import subprocess
from pathlib import Path

from measure import (BUILD, CORES, ECTORS, ROOT, benchmarks_of, in_turns, in_turns_with_pari,
                     median_of, output_of, peak_megabytes, run, seconds, side_by_side, sweep,
                     sweep_command)
from scoreboard import Figure, NotMeasured, versus

STRIP = "--engine sieve --a 500000:549999 --b -1e6:1e6"
STRIP_CURVES = 50_000 * 2_000_001


def vector_target():
    said = output_of(ECTORS, "sweep", "--engine", "sieve", "--bound", 1, "--db", "target.db",
                     "--verbose", stderr=subprocess.STDOUT)
    return re.search(r"vector target: (\w+)", said)[1]


def sieve():
    instruction_sets = [("the widest vectors", vector_target())]
    if "avx2" in Path("/proc/cpuinfo").read_text():
        instruction_sets.append(("AVX2", "AVX2"))
    else:
        yield NotMeasured("the strip, with AVX2", "this processor lacks it")
    for name, region, curves in [
            ("the strip", STRIP, STRIP_CURVES),
            ("one a", "--engine sieve --a 500000 --b -1e11:1e11", 2e11),
            ("one b", "--engine sieve --a -1e11:1e11 --b 500000", 2e11),
            ("a window near 1e17", "--engine sieve --a 1e17:1e17+49999 --b 1e17:1e17+2e6",
             STRIP_CURVES)]:
        rate, *times = in_turns_with_pari(
            [sweep_command(f"{region} --threads 1 --vector-target {target}")
             for _, target in instruction_sets], 7)
        yield Figure(f"{name}, PARI's curves a second", rate)
        for (vectors, target), elapsed in zip(instruction_sets, times):
            yield versus(f"{name}, with {vectors}", elapsed, curves / rate, target)
    parts = benchmarks_of("sieve_bench")
    percent = {name: round(100 * part["real_time"] / parts["whole_tile"]["real_time"], 2)
               for name, part in parts.items()}
    yield Figure("survivors that are trivial, percent of the time", percent["trivial_survivors"])
    yield Figure("the vector loads alone, percent of the time", percent["bare_loads"])
    yield Figure("curves for each vector load", parts["bare_loads"]["curves_per_load"])
    for name, region in [("the strip", STRIP), ("ten strips", STRIP.replace("549999", "999999"))]:
        yield Figure(f"{name}, peak MB", peak_megabytes(*sweep_command(region)))


def threads():
    one, two = (sweep_command(f"{STRIP} --threads {count}") for count in [1, 2])
    alone, threaded, separate = in_turns([one, two, side_by_side(one)], 9)
    yield Figure("two threads against one", alone / threaded)
    yield Figure("two separate processes against one, the machine's own limit",
                 2 * alone / separate)


def bare_insert(table):
    """The seconds for the rows of out.db."""
    def once():
        Path("bare.db").unlink(missing_ok=True)
        return float(output_of(BUILD / "bare_insert", "out.db", table, "bare.db"))

    return median_of(once)


def database():
    rate, elapsed = in_turns_with_pari([sweep_command("--bound 1e6")])
    rows = int(output_of("sqlite3", "out.db", "SELECT sum(count) FROM counts WHERE id > 0"))
    yield versus("--bound 1e6, PARI", elapsed, 2_000_001**2 / (CORES * rate))
    yield Figure("--bound 1e6, rows a second", rows / elapsed)
    yield Figure("--bound 1e6, bytes a row", Path("out.db").stat().st_size / rows)
    yield versus("--bound 1e6, a bare insert loop", elapsed, bare_insert("order_two"))
    rate, elapsed = in_turns_with_pari([sweep_command("--bound 2000 --store all")])
    yield versus("--store all, a bare insert loop", elapsed, bare_insert("trivial"))
    yield versus("--store all, PARI", elapsed, 4001**2 / (CORES * rate))


def min_order():
    full = sweep("--bound 1e6")
    Path("out.db").rename("full.db")
    smallest = (ROOT / "schema/queries/smallest_of_each_group.sql").read_text()
    for name, words in [("stats --by", ["stats", "full.db", "--by", "height"]),
                        ("smallest_of_each_group.sql", ["query", "full.db", smallest])]:
        yield Figure(f"{name} at --bound 1e6, seconds", seconds(ECTORS, *words, "--quiet"))
    Path("full.db").unlink()
    elapsed = sweep("--bound 1e9 --min-order 3")
    yield Figure("--bound 1e9 --min-order 3, times --bound 1e6", elapsed / full, f"{elapsed:.2g} s")
    yield Figure("--bound 1e9 --min-order 3, bytes a row",
                 Path("out.db").stat().st_size / 4_463_732)
    for bound in ["1e9", "1e11"]:
        yield Figure(f"--bound {bound} --min-order 3, peak MB",
                     peak_megabytes(*sweep_command(f"--bound {bound} --min-order 3")))
    yield Figure("--bound 1e18 --min-order 5, seconds", sweep("--bound 1e18 --min-order 5"))
    one, two = in_turns([sweep_command(f"--bound 1e6 --min-order 3 --engine sieve --threads {n}")
                         for n in [1, 2]])
    yield Figure("the sieve at --bound 1e6 --min-order 3, two threads against one", one / two)


def shards():
    for engine in ["sieve", "parametrization"]:
        options = f"--bound 1e5 --engine {engine} --threads 1"
        times = in_turns([sweep_command(f"{options} --shard {i}/16") for i in range(16)], 5)
        yield Figure(f"{engine}, the slowest of 16 shards over the mean",
                     max(times) * 16 / sum(times))
    for i in range(16):
        run(ECTORS, "sweep", "--bound", "3e5", "--shard", f"{i}/16", "--db", f"{i}.db", "-q")
    merge = [ECTORS, "merge", "out.db", *[f"{i}.db" for i in range(16)], "--quiet"]
    swept, elapsed = in_turns([sweep_command("--bound 3e5"), merge], 5)
    yield Figure("merge, rows a second",
                 int(output_of("sqlite3", "out.db", "SELECT count(*) FROM torsion")) / elapsed)
    yield Figure("merge, times a sweep's rows a second", swept / elapsed)


def census():
    def command(height):
        return [ECTORS, "census", "--height", height, "--quiet"]

    rate, elapsed = in_turns_with_pari([command("1e36")])
    yield Figure("--height 1e36, times PARI's time for 2e7 curves", elapsed * rate / 2e7,
                 f"{elapsed:.2g} s")
    yield Figure("--height 1e36, peak MB", peak_megabytes(*command("1e36")))
    yield Figure("--height 1e42 against 1e36", seconds(*command("1e42")) / elapsed)
    far_list = [ECTORS, "list", "--height", "1e72", "--group", "Z/7", "--minimal", "--quiet"]
    for name, words in [("census --height 1e54", command("1e54")),
                        ("list --height 1e72 of Z/7", far_list)]:
        yield Figure(f"{name}, seconds", seconds(*words))
        yield Figure(f"{name}, peak MB", peak_megabytes(*words))
