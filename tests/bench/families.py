"""Sweeps of families."""
from pathlib import Path

from measure import (BUILD, estimate_of, in_turns, median_of, output_of, peak_megabytes, seconds,
                     side_by_side, sweep_command)
from scoreboard import Figure, versus

KUBERT = {4: "[1,-t,-t,0,0]", 5: "[1-t,-t,-t,0,0]", 6: "[1-t,-t-t^2,-t-t^2,0,0]",
          7: "[1-t^2+t,t^2-t^3,t^2-t^3,0,0]",
          8: "[1-(2*t-1)*(t-1)/t,-(2*t-1)*(t-1),-(2*t-1)*(t-1),0,0]",
          9: "[1-t^2*(t-1),-t^2*(t-1)*(t^2-t+1),-t^2*(t-1)*(t^2-t+1),0,0]"}


def family_command(curve, ranges, more):
    """A range is a pair of integers, or the height of a rational parameter."""
    options = " ".join(f"--range {key}={side[0]}:{side[1]}" if isinstance(side, tuple)
                       else f"--rational {key}={side}" for key, side in ranges.items())
    return sweep_command(f"--curve {curve} {options} {more} --threads 1")


def beside_pari(name, curve, ainvs, ranges, more):
    draw = ", ".join(f"{key} = random({list(side)})" if isinstance(side, tuple)
                     else f"{key} = random([-{side}, {side}]) / random([1, {side}])"
                     for key, side in ranges.items())
    sample = f"vector(20000, i, my({draw}); {ainvs or curve})"
    theirs = median_of(lambda: float(output_of(BUILD / "pari_loop", sample)))
    command = family_command(curve, ranges, more)
    yield versus(name, seconds(*command), theirs * estimate_of(command)["curves"])
    yield Figure(f"{name}, peak MB", peak_megabytes(*command))


def two_threads(name, command):
    """By Amdahl's law, the serial share is twice the time on two threads over that on one, less 1.
    Two processes side by side show what the machine itself allows."""
    one, two, both = in_turns([command, [*command[:-1], 2], side_by_side(command)], 5)
    yield Figure(f"{name}, two threads against one", one / two)
    yield Figure(f"{name}, two processes against one", 2 * one / both)
    yield Figure(f"{name}, serial percent", max(0, 100 * (2 * two / both - 1)))


def parameters():
    for name, curve, ranges, more in [
            ("one parameter", "[t-t^2,t^3+1]", {"t": (-10**11, 10**11)}, ""),
            ("reduced long models", "[a1,a2,a3,a4,a6]",
             {"a1": (0, 1), "a2": (-1, 1), "a3": (0, 1), "a4": (-10**4, 10**4),
              "a6": (-10**6, 10**6)}, "--min-order 3"),
            ("a, b and c", "[0,a,0,b,c]", dict.fromkeys("abc", (-1000, 1000)), ""),
            ("x(x-m)(x+n)", "[0,n-m,0,-m*n,0]", dict.fromkeys("mn", (1, 3000)), "")]:
        yield from beside_pari(name, curve, None, ranges, more)


def exceptional():
    height = {"t": 10**5}
    for name, curve, ainvs, ranges in [
            ("x(x-m)(x+n)", "[0,n-m,0,-m*n,0]", None, dict.fromkeys("mn", (1, 200_000))),
            *((f"Z/{n}", KUBERT[n], None, height) for n in [4, 5, 6, 8]),
            ("x(x^2+tx+1)", "[0,t,0,1,0]", None, height),
            ("Hesse", "x^3+y^3+1=3txy", "[3*t,0,t^3-1,0,0]", height),
            ("x^3+y^3=k", "x^3+y^3=k", "[0,-432*k^2]", {"k": (-10**11, 10**11)})]:
        yield from beside_pari(name, curve, ainvs, ranges, "--exceptional")
    command = family_command(KUBERT[6], height, "--exceptional")
    Path("in.gp").write_text("#hyperellratpoints((x + 1)*(9*x + 1), 10^5)\n")
    yield versus("Z/6, hyperellratpoints",
                 *in_turns([command, ["gp", "-qf", "-s", "100M", "in.gp"]], 7))
    yield from two_threads("Z/6", command)
    near, far = in_turns([family_command(KUBERT[5], {"t": f"{side}/{side}"}, "--exceptional")
                          for side in ["1:40001", "1e10-40000:1e10"]])
    yield Figure("a window near 1e10, times one at the origin", far / near, f"{far:.2g} s")


def several():
    for name, curve, ainvs, ranges, more in [
            ("x(x-a)(x-b)", "y^2=x(x-a)(x-b)", "[0,-a-b,0,a*b,0]", dict.fromkeys("ab", 300),
             "--exceptional"),
            ("Tate's form", "[1-c,-b,-b,0,0]", None, dict.fromkeys("bc", 300), "--min-order 5"),
            ("triples", "y^2=(ax+1)(bx+1)(cx+1)", "[0,a*b+a*c+b*c,0,a*b*c*(a+b+c),(a*b*c)^2]",
             {"a": (1, 3000), "b": (1, 3000), "c": (10_001, 13_000)}, "--exceptional"),
            ("twists", "y^2=x(x-d)(x-dt)", "[0,-d-d*t,0,d^2*t,0]", {"d": (1, 10_000), "t": 1000},
             "--exceptional")]:
        yield from beside_pari(name, curve, ainvs, ranges, more)
        yield from two_threads(name, family_command(curve, ranges, more))


def shape_command(sides):
    """One family with next to no exceptional members. A number is the length of a range, and a
    string the height of a rational parameter."""
    names = "pqrstu"[:len(sides)]
    curve = "[{},{}]".format(
        "+".join(f"{k + 1}*{name}^2+{name}" for k, name in enumerate(names)) + "+1009",
        "+".join(f"{name}^3+{k + 2}*{name}" for k, name in enumerate(names)) + "+7")
    ranges = {name: side if isinstance(side, str) else (1001, 1000 + side)
              for name, side in zip(names, sides)}
    return family_command(curve, ranges, "--exceptional")


def shapes():
    """Each has 10^10 members."""
    commands = {}
    for sides in [(10**10,), (10**5, 10**5), (100, 10**8), (10**8, 100), (2154,) * 3,
                  (10, 10**8, 10), (10**4, 10**4, 100), (100, 10**4, 10**4), (316,) * 4,
                  (10**6, 22, 22, 22), (4, 4, 4, 4, 6250, 6250), (6250, 6250, 4, 4, 4, 4),
                  (100,) * 5, (47,) * 6, ("90000",), ("287", "287"), ("900", 10**4),
                  (10**4, "900"), ("29", 3154, 3154), ("42",) * 3]:
        shape = " x ".join(f"Q({side})" if isinstance(side, str) else str(side) for side in sides)
        commands[shape] = shape_command(sides)
    times = in_turns(commands.values())
    for shape, elapsed in zip(commands, times):
        yield Figure(f"{shape}, times the best", elapsed / min(times), f"{elapsed:.2g} s")
