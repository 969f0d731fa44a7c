"""Whatever stands around a curve, the answer is for that curve or there is none."""
import bz2
import gzip
import lzma
import re
import subprocess
from pathlib import Path
from string import ascii_lowercase

import pytest

from harness import PROGRAM, ROOT, as_csv, as_json, counts_in, csv_rows, ectors, table_of

CASES = ROOT / "data" / "input"
# The words by which each refusal of expected.tsv is known.
REFUSALS = {"": "", "that it has no a-invariants": "no a-invariants",
            "that only Q is supported": "only Q is supported",
            "that it has no coefficients": "no coefficients",
            "that column c needs --curve": "needs --curve", "that it needs --columns": "--columns",
            "which lines have two readings": "two readings",
            "that the commas are ambiguous": "ambiguous", "that -1,166 is ambiguous": "ambiguous",
            "that (3) has two readings": "two readings",
            "that the line has two candidates": "two candidates",
            "that the equation goes on in the next line": "in the next line",
            "that it cannot read the line": "cannot read"}
# Those with a line that has two readings. Every other file with curves must be answered.
MAY_BE_REFUSED = {"numbered.txt", "grouped-digits.txt", "equation-number.txt", "wrapped.txt",
                  "point-and-curve.txt"}


def batch(text, *options):
    result = subprocess.run([PROGRAM, "batch", "-", "--format", "csv", *options], input=text,
                            capture_output=True, text=True)
    assert result.returncode in (0, 1, 2), result.stderr
    return csv_rows(result.stdout), result


def curves(text, *options):
    return [row["curve"] for row in batch(text, *options)[0]]


@pytest.mark.parametrize("case", table_of("input/expected.tsv"), ids=lambda case: case["file"])
def test_the_reference_files(case):
    rows, result = batch((CASES / case["file"]).read_text(), *case["options"].split())
    found, wanted = [row["structure"] for row in rows], case["structures"].split()
    if result.returncode == 0:
        assert wanted and found == wanted
    else:
        assert case["or a refusal that says"], result.stderr
        assert REFUSALS[case["or a refusal that says"]] in result.stderr
        assert not wanted or case["file"] in MAY_BE_REFUSED
        remaining = iter(wanted)
        assert all(structure in remaining for structure in found)


@pytest.mark.parametrize("line", (CASES / "pasted.txt").read_text().splitlines() + [
    "a = -43, b = 166", "Elliptic Curve defined by y^2 = x^3 - 43*x + 166 over Rational Field"])
def test_every_command_reads_what_people_paste(line):
    assert as_json("curve", line)["structure"] == [7]
    assert as_json("reduce", line, 5)["order"] == 7


def forms_of(a, b):
    def signed(n, grouping=""):
        return f"{'-' if n < 0 else '+'} {abs(n):,}".replace(",", grouping)
    yield from [f"{a} {b}", f"{a},{b}", f"{a}\t{b}", f"[{a},{b}]", f"[0,0,0,{a},{b}]",
                f"0 0 0 {a} {b}", f"EllipticCurve([{a}, {b}])", f"ellinit([0,0,0,{a},{b}])",
                f"a = {a}, b = {b}", f"{a:,} {b:,}", f"{a:,}; {b:,}"]
    for grouping in ["", "", "", ",", " ", "\\,", "\u2009", "."]:
        p, q = signed(a, grouping), signed(b, grouping)
        yield from [f"y^2 = x^3 {p}x {q}", f"\\(y^{{2}} = x^{{3}} {p} x {q}\\)",
                    f"x**3 {p}*x {q} = y**2"]


OTHER_CURVE = ["{} mod 11", "{} (mod 11)", "{} over GF(11)", "{}, p = 11", "{} over F_11",
               "{} \\pmod{{11}}", "{}\nover Finite Field of size 11", "{}\tmod 7", "twist of {}",
               "{} twisted by 5", "Mod({}, 7)", "{} over Q(i)", "{}; q=9",
               "{} gf7", "{} Qp", "{} 1mod7", "{} 1GF(7)"]


def test_words_that_make_another_curve_are_never_passed_over():
    # A curve between the texts keeps each apart from the next.
    text = "\n".join(f"[0,0,1,0,0]\n{other.format(form)}"
                     for form in forms_of(-1386747, 368636886) for other in OTHER_CURVE)
    rows = batch(text)[0]
    assert len(rows) > 400
    assert [text.split("\n")[int(row["line"]) - 1] for row in rows
            if row["curve"] != "[0,0,1,0,0]"] == []


@pytest.mark.parametrize("label", ["33600{}2", "33600.{}2", "33600{}"])
@pytest.mark.parametrize("line", ["{} [0,1]", "{}\t[0,1]", "{}: y^2 = x^3 + 1", '"{}","[0,1]"'])
def test_no_isogeny_class_is_taken_for_a_word(label, line):
    labels = [label.format(first + second)
              for first in ["", *ascii_lowercase] for second in ascii_lowercase]
    rows = batch("".join(line.format(name) + "\n" for name in labels))[0]
    assert [(row["label"], row["curve"]) for row in rows] == [(name, "[0,1]") for name in labels]


@pytest.mark.parametrize("around", ["{}", "E: {}", "• {}", "{} # seven", "first\t{}"])
def test_a_plain_form_in_plain_surroundings_is_answered(around):
    for a, b in [(-43, 166), (-1386747, 368636886)]:
        forms = [form for form in forms_of(a, b)
                 if re.search(r"\d{7}|166", form)]
        assert len(forms) > 15
        for form in forms:
            if around[0] not in "Ef" or "[" in form or "^" in form:
                assert curves(around.format(form)) == [f"[{a},{b}]"], form


@pytest.mark.parametrize("text", ["m,n\n3,4\n", "p q\n[3,4]\n", "points\n[3,8]\n", "2*[0,1]",
                                  "-[0,1]", "twist([0,1], 5)", "[0,1] + [1,0]", "[0,1] * 2",
                                  "y^2 = x^3 + ax^2 + bx\n3 4\n", "Curves mod 11\n[0,0,0,1,6]",
                                  "a,b,equation\n3,4,y^2 = x^3 + 3x^2 + 4x\n", "", "# nothing\n",
                                  "y^2 = x^3 - 43&x + 166", "# a b rank\n1,234 5\n",
                                  "[1,-1,,-3,3] [1,0]", "E & -43,123 & 166", "E -43 166, [3,8]",
                                  "a1 = 1, a4 -3, a6 = 3", "a = -43, b = 166 -1",
                                  "E = -43, 166 123", "a1 = 1, a2 1 = a3 = 1",
                                  "(a4,a6,a1,a2,a3): (-45,81,1,0,0)",
                                  "-43 166= rank=0", "v^2 - u^3 - 1 = n = 5"])
def test_no_answer_and_a_failure(text):
    rows, result = batch(text)
    assert rows == [] and result.returncode != 0


@pytest.mark.parametrize("text, options, wanted", [
    ("# c4 c6\n48 -864\n", [], ["[-1296,46656]"]), ("# b a\n1 0\n", [], ["[0,1]"]),
    ("# a and b are small\n0 1 1 8080 -7\n", [], ["[0,1,1,8080,-7]"]),
    ("y^2=x^3+6x-6  -8\ny^2=x^3+1\t1\n", ["--columns", "equation,sign"], ["[6,-6]", "[0,1]"]),
    ("# with a, b small\n-161 | -2 # seven\n", [], ["[-161,-2]"]),
    ("x;3;4;more\n", ["--columns", "label,b,a"], ["[4,3]"]),
    ("Alpha,t\n2,3\n", ["--curve", "[Alpha,0,t^2,0,0]"], ["[2,0,9,0,0]"]),
    ("1 2\n", ["--columns", "m,n", "--curve", "y^2 = x(x-m)(x+n)"], ["[0,1,0,-2,0]"]),
    ('{"label": "x", "ainvs": [0,0,0,0,1], "torsion": [2,3]}\n', [], ["[0,1]"]),
    ("data = [[0,0,0,0,1], [0,0,0,0,8]]\n", [], ["[0,1]", "[0,8]"])])
def test_columns_and_parameters(text, options, wanted):
    assert curves(text, *options) == wanted


@pytest.mark.parametrize("row", ["y^2 = x^3 + 2  -1", "y^2=x^3+2 - x 1", "y^2=x^3+2 * x 1"])
def test_spaces_never_move_the_end_of_an_equation(row):
    rows, result = batch(row + "\n", "--columns", "equation,sign")
    assert rows == [] and result.returncode != 0


def test_the_layout_and_its_doubts_are_told():
    error = batch("label,a,b,p\nE,1,6,11\n", "--verbose")[1].stderr
    assert "a table with a header" in error and "columns 'a', 'b'" in error
    assert "warning: the column 'p' may name a field" in error
    assert "use --curve" in batch("# y^2 = x^3 + ax^2 + bx\na,b\n1,6\n")[1].stderr
    assert "cut off" in batch("data = [\n[0,0,0,0,1],\n[0,0,0,0,1")[1].stderr


@pytest.mark.parametrize("module, command", [(gzip, "gzip"), (bz2, "bzip2"), (lzma, "xz")])
def test_a_compressed_file_is_named(module, command):
    Path("in").write_bytes(module.compress(b"0 1\n"))
    assert f"{command} -dc" in ectors("batch", "in", status=2).stderr


@pytest.mark.parametrize("words, cause", [
    (["reduce", 2, 1], "Q is missing"), (["point", 0, -2, 3, 5], "P must be one argument"),
    (["point", "[0,1]"], "P is missing"), (["curve", "11a1"], "only a label"),
    (["curve", "-43", "-1,166"], "ambiguous"), (["reduce", -3, 2, 5], "singular")])
def test_the_argument_at_fault_is_blamed(words, cause):
    assert cause in ectors(*words, status=2).stderr


def test_frequencies_of_a_file():
    rows = as_csv("batch", "-", "--frequencies", input="0 1\n0 64\n-43 166\n")
    assert len(rows) == 15 and all(row["minimal_count"] == "" for row in rows)
    counts = counts_in({**row, "minimal_count": 0} for row in rows)
    assert {group: n for group, (n, _) in counts.items() if n} == {"[6]": 2, "[7]": 1}


def test_a_line_of_too_many_cells_is_refused():
    assert curves("E;" * 999 + "[0,1]") == ["[0,1]"]
    rows, result = batch("[0,1]" + ";E" * 1000 + ";[0,8]")
    assert rows == [] and "limit of 1000 cells" in result.stderr
