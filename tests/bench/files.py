"""`batch` on files of curves."""
import random
from pathlib import Path

from measure import BUILD, ECTORS, RELEASE, in_turns, output_of, peak_megabytes, seconds
from scoreboard import Figure, NotMeasured, versus


def cremona():
    script = 'forell(e, 1, 499999, if(random(6) == 0, print(e[1], " ", e[2])))\n'
    curves = output_of("gp", "-q", "-f", "-s", "200000000", input=script)
    Path("curves.txt").write_text(curves.replace(", ", ","))
    ours = seconds(ECTORS, "batch", "curves.txt", "--threads", 1, "--format", "csv", "--quiet")
    yield versus("a sixth of Cremona's curves", ours,
                 seconds(BUILD / "pari_loop", stdin="curves.txt"))


def reading():
    """`batch` on one thread, on each common kind of file, beside $ECTORS_RELEASE if that is set."""
    if not RELEASE:
        yield NotMeasured("each kind, $ECTORS_RELEASE", "that is not set")
    generator = random.Random(1)
    pairs = [(generator.randint(2, 10**5), generator.randint(2, 10**7)) for _ in range(200_000)]
    for name, header, line in [
            ("lists", "", "[1,-1,1,-{},{}]"), ("labelled lists", "", "11a1 [1,-1,1,-{},{}]"),
            ("ecdata", "", "11 a 1 [1,-1,1,-{},{}] 0 5"), ("pairs", "", "-{} {}"),
            ("CSV", "label,a,b\n", "E,-{},{}"), ("JSON", "", '{{"a": -{}, "b": {}}}'),
            ("CSV of eight columns",
             "a,b,structure,order,generators,good_prime,count,minimal\n",
             '-{},{},"[2,2]",4,"[[0,0],[-1,0]]",3,4,1'),
            ("header in a comment", "# c4 c6\n", "-{} {}"),
            ("LMFDB", 'columns = ["label", "ainvs"]\ndata = [\n',
             '["11.a1", [1, -1, 1, -{}, {}]],'),
            ("Stein-Watkins", "", "[1,-1,1,-{},{}] [7,1] 1 7"),
            ("labelled equations", "", "E1\ty^2 = x^3 - {}x + {}"),
            ("equations", "", "y^2 + x*y = x^3 - {}*x + {}"),
            ("other equations", "", "y^2 = x(x - {})(x + {})"),
            ("constructors", "", "EllipticCurve([1, -1, 1, -{}, {}])")]:
        rows = "".join(line.format(*pair) + "\n" for pair in pairs)
        Path("in.txt").write_text(header + rows + ("]\n" if name == "LMFDB" else ""))
        words = ["batch", "in.txt", "--threads", 1, "--format", "csv", "--quiet"]
        if RELEASE:
            times = in_turns([[ECTORS, *words], [RELEASE, *words]], 11)
            yield versus(f"{name}, $ECTORS_RELEASE", *times)
        else:
            yield Figure(f"{name}, curves a second", len(pairs) / seconds(ECTORS, *words))
    for copies in [1, 10]:
        Path("in.txt").write_text("".join(f"{a} {b}\n" for a, b in pairs) * copies)
        yield Figure(f"{copies * len(pairs):,} pairs, peak MB", peak_megabytes(ECTORS, *words))
    if RELEASE:
        yield Figure("the same for the release, peak MB", peak_megabytes(RELEASE, *words))
