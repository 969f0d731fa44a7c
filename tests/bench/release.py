"""Each job beside an earlier release, whose program $ECTORS_RELEASE names."""
import shlex

from families import KUBERT, family_command, shape_command
from measure import ECTORS, RELEASE, in_turns, peak_megabytes, run, sweep_command
from scoreboard import Figure, NotMeasured, versus

FAMILY = f"--curve {KUBERT[6]}"

FILES = {
    "plane.db": "sweep --bound 5e4",
    "small.db": "sweep --bound 5000",
    "family.db": "sweep --curve [0,n-m,0,-m*n,0] --range m=1:500 --range n=1:500",
    **{f"shard{i}.db": f"sweep --bound 1e5 --shard {i}/2" for i in range(2)}}

JOBS = {
    "sweep": "sweep --db out.db --bound 1e5",
    "sweep --store all": "sweep --db out.db --bound 700 --store all",
    "sweep --min-order": "sweep --db out.db --bound 3e8 --min-order 3",
    "sweep --engine sieve": "sweep --db out.db --engine sieve --a 500000:599999 --b -1e6:1e6",
    "sweep of a family": "sweep --db out.db --curve [0,n-m,0,-m*n,0] --range m=1:600 "
                         "--range n=1:600",
    "sweep --exceptional": f"sweep --db out.db {FAMILY} --rational t=1e5 --exceptional",
    "nagao": f"nagao --db out.db {FAMILY} --rational t=5000",
    "merge": "merge out.db shard0.db shard1.db",
    "verify": "verify plane.db",
    "verify of a family": "verify family.db",
    "stats": "stats plane.db --bound 40000 --by height",
    "plot": "plot plane.db --kind map --output out.svg",
    "export": "export plane.db --to csv",
    "export --add": "export small.db --to csv --add conductor",
    "query": "query plane.db 'SELECT sum(a) FROM torsion'",
    "census": "census --height 1e54",
    "list": "list --height 1e72 --group Z/7 --minimal"}


def release():
    if not RELEASE:
        yield NotMeasured("each job, $ECTORS_RELEASE", "that is not set")
        return
    for name, job in FILES.items():
        run(RELEASE, *job.split(), "--db", name, "--quiet")
    for name, job in JOBS.items():
        commands = [[program, *shlex.split(job), "--quiet"] for program in [ECTORS, RELEASE]]
        yield versus(f"{name}, $ECTORS_RELEASE", *in_turns(commands, 11))


def survivors():
    """Sweeps in which much is left after the first phase of the sieve."""
    long_ranges = dict.fromkeys(["a1", "a2", "a3", "a4", "a6"], (-50, 49))
    for name, command in {
            "[a1,a2,a3,a4,a6]": family_command("[a1,a2,a3,a4,a6]", long_ranges, "--min-order 5"),
            "six ranges": shape_command((47,) * 6),
            "Tate's form": family_command("[1-c,-b,-b,0,0]", dict.fromkeys("bc", 300),
                                          "--min-order 5"),
            "[0,u,0,5v^2,0]": family_command("[0,u,0,5v^2,0]", dict.fromkeys("uv", 250),
                                             "--exceptional"),
            "--bound 1e6": sweep_command("--bound 1e6 --threads 2")}.items():
        if RELEASE:
            yield versus(name, *in_turns([command, [RELEASE, *command[1:]]]))
        else:
            yield NotMeasured(name, "$ECTORS_RELEASE is not set")
        yield Figure(f"{name}, peak MB", peak_megabytes(*command))
