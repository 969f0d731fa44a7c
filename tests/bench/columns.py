"""Columns that are added to output, or stored."""
import shlex
from pathlib import Path

from measure import ECTORS, RELEASE, in_turns, output_of, peak_megabytes, run, sweep_command
from scoreboard import Figure, NotMeasured


def added():
    run(*sweep_command("--bound 1500"))
    Path("out.db").rename("rows.db")
    for name, words in [("export", ["export", "rows.db", "--to", "csv"]),
                        ("list", ["list", "--height", "1e13", "--group", "Z/4"])]:
        one, two = in_turns([[ECTORS, *words, "--add", "conductor,rank_upper", "--quiet",
                              "--threads", n] for n in [1, 2]])
        yield Figure(f"{name} --add, two threads against one", one / two, f"{one:.1f} s")


def annotations():
    """On a million rows, and with gp on a tenth of them."""
    def annotate(rows, *words, program=ECTORS):
        return ["sh", "-c", f"cp {rows} out.db; " + shlex.join(
            map(str, [program, "annotate", "out.db", "--quiet", *words]))]

    for name, bound in [("rows.db", 42_000), ("few.db", 4_800), ("fewer.db", 700)]:
        run(*sweep_command(f"--bound {bound}"))
        Path("out.db").rename(name)
    exported, one, two = in_turns(
        [[ECTORS, "export", "rows.db", "--to", "csv", "--add", "conductor", "--quiet",
          "--threads", 2],
         *(annotate("rows.db", "--add", "conductor", "--threads", n) for n in [1, 2])], 5)
    yield Figure("--add conductor, times export --add", two / exported, f"{two:.2g} s")
    yield Figure("--add conductor, two threads against one", one / two)
    for name, words in [("--add conductor", ["rows.db", "--add", "conductor"]),
                        ("--gp ellap(E, 10007)", ["few.db", "--gp", "v=ellap(E, 10007)"])]:
        if RELEASE:
            ours, released = in_turns(
                [annotate(*words, program=program) for program in [ECTORS, RELEASE]], 11)
            yield Figure(f"{name}, times $ECTORS_RELEASE", ours / released)
        else:
            yield NotMeasured(f"{name}, times $ECTORS_RELEASE", "that is not set")
    yield Figure("--add conductor, peak MB",
                 peak_megabytes(*annotate("rows.db", "--add", "conductor")))
    Path("out.db").rename("done.db")
    again, query = in_turns(
        [[ECTORS, "annotate", "done.db", "--add", "conductor", "--quiet"],
         [ECTORS, "query", "done.db", "SELECT count(conductor) FROM annotated"]], 5)
    yield Figure("with nothing left, times one query", again / query, f"{again:.2g} s")

    Path("few.txt").write_text(
        output_of("sqlite3", "few.db", "SELECT json_array(a, b) FROM torsion"))
    for expression in ["ellrootno(E)", "ellap(E, 10007)", "E.j"]:
        Path("in.gp").write_text(
            f'foreach(readvec("few.txt"), e, my(E = ellinit(e)); print({expression}))\n')
        loop, one, two = in_turns(
            [["gp", "-qf", "-s", "100M", "in.gp"],
             *(annotate("few.db", "--gp", f"v={expression}", "--threads", n) for n in [1, 2])], 5)
        yield Figure(f"--gp {expression}, times a loop in gp", one / loop, f"{one:.2g} s")
        yield Figure(f"--gp {expression}, two threads against one", one / two)

    uneven = "v=setrand(1 + abs(10^4 * a + b)); if(!random(100), for(i = 1, 5 * 10^6, )); a"
    one, two = in_turns([annotate("fewer.db", "--gp", uneven, "--threads", n) for n in [1, 2]])
    yield Figure("one cell in a hundred slow, two threads against one", one / two, f"{one:.2g} s")
