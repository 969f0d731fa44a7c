"""Times programs. The machine may be noisy, so every time is a median."""
import json
import os
import shlex
import statistics
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ECTORS_BUILD", ROOT / "build")).resolve()
ECTORS = BUILD / "ectors"
RELEASE = os.environ.get("ECTORS_RELEASE")
CORES = len(os.sched_getaffinity(0))


def output_of(*command, **options):
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdout=subprocess.PIPE, **options).stdout


def run(*command, stdin=os.devnull):
    """Returns the seconds of the whole process, which finds no out.db when it starts."""
    Path("out.db").unlink(missing_ok=True)
    with open(stdin) as source:
        start = time.perf_counter()
        subprocess.run([str(word) for word in command], check=True, stdin=source,
                       stdout=subprocess.DEVNULL)
        return time.perf_counter() - start


def median_of(measurement, rounds=3):
    return statistics.median(measurement() for _ in range(rounds))


def seconds(*command, **options):
    return median_of(lambda: run(*command, **options))


def in_turns(commands, rounds=3):
    """The median time of each, since the machine's speed drifts by more than some margins."""
    times = [[run(*command) for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times)]


def side_by_side(command):
    """A command that runs two copies of a sweep at once."""
    line = shlex.join(map(str, command))
    return ["sh", "-c", f"rm -f two.db; {line.replace('out.db', 'two.db')} & {line} && wait $!"]


def sweep_command(options):
    return [ECTORS, "sweep", "--db", "out.db", "--quiet", *options.split()]


def sweep(options):
    return seconds(*sweep_command(options))


def estimate_of(command):
    Path("out.db").unlink(missing_ok=True)
    return json.loads(output_of(*command, "--dry-run", "--format", "json",
                                stderr=subprocess.DEVNULL))


def peak_megabytes(*command):
    Path("out.db").unlink(missing_ok=True)
    output_of("time", "--format=%M", "--output=memory", *command)
    return int(Path("memory").read_text()) / 1024


def in_turns_with_pari(commands, rounds=3):
    """PARI's curves a second on one core, and then the median time of each command."""
    loop, *times = in_turns([[BUILD / "pari_loop", 500_000, 500_000, -10**6, 10**6], *commands],
                            rounds)
    return 2_000_001 / loop, *times


def benchmarks_of(program, *arguments):
    """The medians of a Google Benchmark program, by name."""
    report = output_of(BUILD / program, *arguments, "--benchmark_format=json",
                       "--benchmark_min_time=0.1", "--benchmark_repetitions=3")
    return {entry["run_name"]: entry for entry in json.loads(report)["benchmarks"]
            if entry.get("aggregate_name") == "median"}
