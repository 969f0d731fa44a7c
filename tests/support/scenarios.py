"""Checks that CI runs briefly and scripts/long-check runs at length."""
import random
import subprocess
import time
from fractions import Fraction
from pathlib import Path

from harness import PROGRAM, answers, as_csv, digest, ectors, gp, running


def random_ainvs(generator, names, has_order_two):
    """An equation in which each of the parameters occurs."""
    def polynomial():
        terms = [f"({Fraction(generator.randint(-3, 3), generator.choice([1, 1, 1, 2, 3]))})*" +
                 "*".join(generator.choices(names + ["1"], k=generator.randint(1, 2)))
                 for _ in range(generator.randint(0, 2))]
        return "+".join(terms) or "0"

    a = [polynomial() for _ in range(5)]
    a[3] += "+7*" + "+7*".join(names)
    if has_order_two:
        a[2] = a[4] = "0"
    return "[" + ",".join(a) + "]"


def family_with_short_ranges(seed, members):
    """Its equation and its ranges. Few of its lines share a row, so the second phase of the sieve
    has most of the work. Each far range takes the models past what doubles hold."""
    generator = random.Random(seed)
    names = list("pqrstu"[:4 + seed % 3])
    length = round(members**(1 / len(names)))
    starts = [-length // 2 for _ in names]
    starts[generator.randrange(len(names))] += [0, 10**6, 0, 10**17][seed % 4]
    return (random_ainvs(generator, names, seed % 5 == 1),
            {name: (start, start + length - 1) for name, start in zip(names, starts)})


def survive_kills(command_for, kills, seed):
    """Kills the command at seeded moments, resuming each time, and compares with a clean run."""
    start = time.monotonic()
    ectors(*command_for("clean.db"))
    duration = time.monotonic() - start
    clean = digest("clean.db")
    generator = random.Random(seed)
    while kills > 0:
        for _ in range(min(kills, 3)):
            with running(*command_for("killed.db")) as process:
                try:
                    assert process.wait(duration * generator.random()) == 0
                    break
                except subprocess.TimeoutExpired:
                    kills -= 1
        if Path("killed.db").exists():
            check = subprocess.run([PROGRAM, "verify", "killed.db", "--sample", "1000"],
                                   capture_output=True, text=True)
            assert check.returncode == 0 or "it is empty" in check.stderr
        ectors(*command_for("killed.db"))
        assert digest("killed.db") == clean
        assert [path.name for path in Path().glob("killed.db*")] == ["killed.db"]
        Path("killed.db").unlink()


def kill_sweeps(options, kills):
    survive_kills(lambda path: ["sweep", *options.split(), "--db", path], kills, seed=1)


def kill_merges(options, kills):
    shards = [f"{i}.db" for i in range(3)]
    for i, shard in enumerate(shards):
        ectors("sweep", *options.split(), "--shard", f"{i}/3", "--db", shard)
    survive_kills(lambda path: ["merge", path, *shards], kills, seed=2)


def compare_with_cremona(last_conductor, change="e[2]"):
    """Returns the number of curves, each of which `batch` must answer as PARI does."""
    lines = gp(f'forell(e, 1, {last_conductor}, my(c = {change}); '
               'print(e[1], " ", c, "|", structure(c)))')
    Path("curves.txt").write_text("".join(line.split("|")[0] + "\n" for line in lines))
    found = [(row["label"], row["structure"]) for row in as_csv("batch", "curves.txt")]
    assert found == [(line.split()[0], line.split("|")[1].replace(" ", "")) for line in lines]
    return len(found)


def recover_cremonas_models(first_conductor, last_conductor):
    """Returns the number of curves, each with its conductor and minimal model from a disguise."""
    lines = gp(f"forell(e, {first_conductor}, {last_conductor}, "
               'print(disguised(e[2]), ";", ellconvertname(e[1])[1], "|", e[2]))')
    curves, expected = zip(*(line.replace(" ", "").split(";") for line in lines))
    assert answers("conductor(curve), minimal_model(curve)", curves) == list(expected)
    return len(lines)


def bracket_cremonas_ranks(last_conductor, count):
    """Of a seeded sample with a point of order 2. Returns the share whose bounds meet."""
    lines = gp(f"forell(e, 1, {last_conductor}, if(#nfroots(, elldivpol(ellinit(e[2]), 2)), "
               'print(e[2], ";", #e[3])))')
    curves, ranks = zip(*(line.split(";") for line in random.Random(1).sample(lines, count)))
    bounds = [[int(bound) for bound in line.split("|")]
              for line in answers("rank_lower(curve), rank_upper(curve)", curves)]
    assert [curve for curve, rank, (lower, upper) in zip(curves, ranks, bounds)
            if not lower <= int(rank) <= upper] == []
    return sum(lower == upper for lower, upper in bounds) / count


def compare_classes(curves):
    """`curves` is gp code that calls visit(e) for each. Returns how many there were."""
    lines = gp(f'my(visit = e -> print(e, ";", classfacts(e))); {curves}')
    asked, expected = zip(*(line.replace(" ", "").split(";") for line in lines))
    found = answers("class_size(curve), class_degree(curve), class_torsion(curve), "
                    "root_number(curve)", asked)
    assert [row for row in zip(asked, found, expected) if row[1] != row[2]] == []
    return len(lines)
