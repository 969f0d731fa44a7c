"""A guess is said aloud, once, and --strict refuses it. Clean input needs none."""
import json
import random
import subprocess

import pytest

from harness import PROGRAM, ROOT, as_csv, as_json, csv_rows, ectors, gp, messages, table_of

# The words by which each message of the reference cases is known.
SAYS = {"that no key names a curve": "no key names a curve",
        "that a list stands where a number is wanted": "list, where a number is wanted",
        "that the equation above is not used": "the equation above",
        "that both the equation and a, b name a curve": "names a curve too",
        "that line 3 has too few cells": "too few cells",
        "that the last term may be a cell of its own": "may be a cell of its own",
        "that line 1 was skipped as a comment": "skipped as a comment",
        "that f(t) may be f or f times t": "'f(t)' is read as a product",
        "that t may be in the denominator": "may be in the denominator",
        "that 'for' and 'all' are read as products": "'for' and 'all'",
        "that this may be 2^4 times 3^3": "2^4 times 3^3",
        "that SymPy orders five arguments a4, a6, a1, a2, a3": "SymPy orders them a4, a6",
        "that the label names other coefficients": "other coefficients",
        "that there is no y, and not that it is singular": "no equation with a y",
        "what is unexpected, and not that it is another field": "unexpected '='"}


def run(*words, text=None):
    return subprocess.run([PROGRAM, *map(str, words)], input=text, capture_output=True, text=True)


def warnings(result):
    return [line for line in messages(result) if "warning:" in line]


def check(words, structures, message):
    result, strict = (run(*words, "--format", "csv", *more) for more in [[], ["--strict"]])
    if message:
        assert SAYS[message] in result.stderr and SAYS[message] in strict.stderr
        assert strict.returncode != 0 and len(warnings(result)) == (result.returncode == 0)
    else:
        assert [row["structure"] for row in csv_rows(result.stdout)] == structures.split()
        assert (strict.returncode, strict.stdout, warnings(result)) == (0, result.stdout, [])


@pytest.mark.parametrize("case", table_of("guesses/expected.tsv"), ids=lambda case: case["file"])
def test_the_reference_files(case):
    check(["batch", ROOT / "data" / "guesses" / case["file"], *case["options"].split()],
          case["structures"], case["or a refusal or warning that says"])


@pytest.mark.parametrize("case", table_of("guesses/texts.tsv"), ids=lambda case: case["text"])
def test_the_reference_texts(case):
    check([case["command"], case["text"]], case["structure"],
          case["or a refusal or warning that says"])


@pytest.mark.parametrize("text", ["b, a: 1, 0", "g2,g3: 4,0", "c_invariants = (48,0)",
                                  "a4,a6,a1,a2,a3: 1,1,0,0,1"])
def test_a_heading_that_names_other_coefficients_is_refused(text):
    assert "other coefficients" in ectors("curve", text, status=2).stderr


@pytest.mark.parametrize("text, cause", [
    ("y^2 = x^3 + k, k = 1, k = 2", "defined twice"), ("E = 3,954", "marks of thousands"),
    ("2 - y^2 = x^3 + 1", "a numbering"), ("char 3: [0,1]", "only Q"),
    ("finite field: [0,1]", "only Q"), ('{"p": 7, "a": 0, "b": 1}', "only Q"),
    ("[1,2,3] [0,1]", "--columns"), ("a0,a1,a2\n1,2,3", "only some of the columns"),
    ("EllipticCurve([1//2,1])", "rounds down")])
def test_a_refusal_says_what_else_may_be_meant(text, cause):
    result = run("batch", "-", text=text)
    assert result.returncode != 0 and cause in result.stderr


@pytest.mark.parametrize("line", [
    "y^2 = f, f = x^3 - 43x & + 166", "y^2 = x^3 - 43 & x", "EllipticCurve(-43,166): [3,8]",
    "[1;-1;1;-3;3]: (3,8)", "y^2 = x^3 + k, k = 1\t-43"])
def test_no_part_of_a_curve_is_taken_for_a_label(line):
    assert as_csv("batch", "-", input=line, status=1) == []


@pytest.mark.parametrize("text, read", [
    ("(a) y^2 = x^3 + t", "a*y^2 = x^3 + t"), ("y^2 = x^3 + t + 1 (b)", "y^2 = x^3 + b + t"),
    ("y^2 = x^3 + 1/2(t + 1)", "y^2 = x^3 + 1/2*t + 1/2"), ("y^2 = f(x), f = x^2 + t", None),
    ("f = y^2 - x^3 - t", "y^2 = x^3 + f + t"), ("y^2 = x^3 + t -1", "y^2 = x^3 + t - 1"),
    ("[0, A(t)^2], A = t", "y^2 = x^3 + t^3"), ("[0, A(t^2)], A = t", "y^2 = x^3 + t^3"),
    ("[0, A(2)], A = t", "y^2 = x^3 + 2*t"), ("[0, A[-2t]], A = t", "y^2 = x^3 - 2*t^2"),
    ("(1a) y^2 = x^3 + t", "a*y^2 = x^3 + t"), ("y^2 = x^3 + t + 1 [b]", "y^2 = x^3 + b + t")])
def test_a_warning_has_the_equation_that_was_read(text, read):
    result = ectors("family", text, "--format", "json")
    equation = json.loads(result.stdout)["curve"]
    assert equation == (read or "y^2 = x^3 + t*x")
    assert [f"read as '{equation}'" in line for line in warnings(result)] == [True]
    assert "refuses this guess" in ectors("family", text, "--strict", status=2).stderr


@pytest.mark.parametrize("text, options", [
    ("label,a,b,note\nE,0,1\n", ""), ("a,b,p\n0,1,7\n", ""), ("# over GF(7)\n[0,1]\n", ""),
    ("E [2,3] [0,0,0,0,1]\n", ""), ("[2,3,5,7,11] [0,0,0,0,1]\n", ""),
    ('{"model": [0,0,0,0,1]}\n', ""), ("Survey, 12, 2026\na,b\n0,1\n", ""),
    ("# y^2 + xy = x^3 + ax + b\n0 1\n", ""), ("# E = [0,a,0,b,0]\na,b\n0,1\n", ""),
    ("y^2=x^3+1 +1\n", "--columns equation"), ("1,000,000\n", "--columns k --curve [0,k]"),
    ("# y^2 = x^3 - ax + b\na,b\n0,1\n", ""), ("# by^2 = x^3 + ax + b\na,b\n0,1\n", ""),
    ("# x^3 + y^3 = ax + b\na,b\n0,1\n", ""), ("$y^2 = x^3 + 2^12$\n", ""),
    ("k\n2\n", "--curve [0,1/2k]"), ("1 1: (0,1)\n", ""),
    ("f := y^2 - x^3 - k, k = 1\n", ""), ("(-1,1): [0,1]\n", "")])
def test_other_guesses_in_a_file(text, options):
    result = ectors("batch", "-", "--format", "csv", *options.split(), input=text)
    assert [row["structure"] for row in csv_rows(result.stdout)] == ["[6]"]
    assert len(warnings(result)) == 1
    assert "refuses this guess" in \
        ectors("batch", "-", "--strict", *options.split(), input=text, status=1).stderr


@pytest.mark.parametrize("text", [
    "a,b,equation\n0,1,y^2 = x^3 + 2", "a,b,equation\n0,1,y^2 = x^3",
    'a,b,equation\n0,1,"[0,0,1,0,0]"', 'a,b,equation\n0,1,"[0,a,0,b,0]"',
    "a,b,note\n0,1,y^2 = x^3 + x", 'a4,a6,curve\n0,1,"[1,0]"',
    "a,b,model\n0,1,v^2 = u^3 + au^2 + bu", "# v^2 = u^3 + au^2 + bu\na,b\n0,1"])
def test_another_curve_beside_the_coefficients_is_a_guess(text):
    result = ectors("batch", "-", "--format", "csv", input=text)
    assert [row["curve"] for row in csv_rows(result.stdout)] == ["[0,1]"]
    assert ["--curve" in line for line in warnings(result)] == [True]


def test_a_blank_first_cell_is_a_guess_with_no_header_too():
    words = ["batch", "-", "--columns", "n,a,b"]
    warning, = warnings(ectors(*words, input="10  0  1  5\n    2  1  5\n"))
    assert "too few cells" in warning and "line 2" in warning
    assert len(as_csv(*words, "--strict", input="10  0  1  5\n 9  2  1\n")) == 2


def test_an_equation_concerns_the_rows_below_it_wherever_it_stands():
    text = "a,b\n0,1\n# y^2 = x^3 + ax^2 + bx\n5,4\n"
    warning, = warnings(ectors("batch", "-", input=text))
    assert "line 4 is read" in warning
    assert len(as_csv("batch", "-", "--strict", input=text, status=1)) == 1


def test_a_file_has_one_warning_for_each_guess_with_its_first_line():
    lines = ["[0,0,0,0,1]"] * 5000 + ["y^2 = x^3 + 2/2x", "y^2 = x^3 + 1   -2"] * 3000
    first, second = warnings(ectors("batch", "-", "--threads", 2, input="\n".join(lines)))
    assert "line 5001 is read as 'y^2 = x^3 + x'" in first
    assert "line 5002 is read as 'y^2 = x^3 - 1'" in second
    strict = ectors("batch", "-", "--strict", "--format", "csv", input="\n".join(lines), status=1)
    assert len(csv_rows(strict.stdout)) == 5000


@pytest.mark.parametrize("text, guess", [("EllipticCurve(0,1,0,0,0)", "SymPy"),
                                         ("y^2=x^3+1 -1", "a cell of its own")])
def test_a_guess_is_told_when_its_curve_is_singular(text, guess):
    for result in [run("curve", text), run("batch", "-", text=text)]:
        assert [guess in line for line in warnings(result)] == [True]
        assert result.returncode != 0 and "singular" in result.stderr
    words = ["query", ":memory:", f"SELECT conductor('{text}')"]
    assert [guess in line for line in warnings(ectors(*words))] == [True]
    assert guess in ectors(*words, "--strict", status=2).stderr


def test_a_number_after_any_exponent_in_braces_is_a_factor():
    for text in ["[0, 2^{-4}3^{3}]", "[0, 2^{1-5}27]"]:
        assert as_json("curve", text, "--strict") == as_json("curve", "[0, 27/16]")


GUESS = "y^2 = x^3 - 8/2x"


@pytest.mark.parametrize("words", [
    ["curve", GUESS], ["point", GUESS, "(0,0)"], ["reduce", GUESS, 5], ["rank", GUESS],
    ["isogenies", GUESS], ["query", ":memory:", f"SELECT conductor('{GUESS}')"],
    ["sweep", "--curve", GUESS + " + k", "--range", "k=1:9"],
    ["nagao", "--curve", GUESS + " + k", "--range", "k=1:9"]], ids=lambda words: words[0])
def test_every_command_that_reads_a_curve_warns_and_can_be_strict(words, tmp_path):
    assert "may be in the denominator" in ectors(*words, "--strict", status=2).stderr
    assert list(tmp_path.iterdir()) == []
    assert ["denominator" in line for line in warnings(ectors(*words, "--quiet"))] == [True]


@pytest.mark.parametrize("text, order", [
    ("y^2 = t^4 + 9", "(y, t)"), ("y^2 = t^3 + 1", "(t, y)"), ("u^3 + v^3 = 2w^3", "(u, v, w)"),
    ("Y^2Z = X^3 + Z^3", None)])
def test_the_order_of_other_letters_is_told(text, order):
    for result in [ectors("curve", text, "--strict"), ectors("batch", "-", input=text)]:
        assert ("in the order" in result.stderr) == bool(order)
        assert (order or "") in result.stderr


@pytest.mark.parametrize("text", [
    "# E: y^{2} = x^{3} + a_4 x + a_6.\na4,a6\n0,1\n", "(y² = x³ + a*x + b)\na,b\n0,1\n",
    "a b rank\n0 1 0\n", "# Curves y^2 = x^3 + Ax + B with small A\nA,B\n0,1\n",
    "a,b,equation\n0,1,y^2 = x^3 + ax + b\n", "a  b  note\n0  1\n", "| a | b |\n|--:|:--|\n|0|1|\n",
    "a,b,note\n0,1,y^2 = x^3 + 64\n", 'a,b,curve,primes\n0,1,"[0,3,0,3,2]","[2,3,5,7,11]"\n',
    "y^2 + x y + y == x^3 + 4 x - 6\n", "y^2 = x^3 - 15x + 22\t0\n", "y^2 = x^3 -15x +22\n",
    "y^2 = x^3 + x(-15) + 22\n"])
def test_a_clean_file_needs_no_guess(text):
    assert [row["structure"] for row in as_csv("batch", "-", "--strict", input=text)] == ["[6]"]


def test_what_ectors_prints_needs_no_guess():
    for text in ["[1/2,-1/3,1/5,-43/16,83/32]", "3y^2 = 2x^3 - 1/5", "x^3 + y^3/2 = 5"]:
        for line in ectors("curve", text).stdout.splitlines():
            if line.startswith("curve"):
                assert as_json("curve", line[5:], "--strict") == as_json("curve", text)
    for text in ["[1/2,t/3,0,1/(2*t),83/32]", "y^2 = x(x - mu)(x + s/(u + 1))", "y^2 = x^4 + t/2"]:
        printed = as_json("family", text)
        assert as_json("family", printed["curve"], "--strict") == printed
    ectors("sweep", "--bound", 5)
    for words in [["export", "--to", "csv"],
                  ["query", "curves.db", "SELECT a, b, NULL rank FROM torsion"],
                  *(["list", "--bound", 500, "--group", "Z/6", "--format", name]
                    for name in ["table", "csv", "json"])]:
        assert len(as_csv("batch", "-", "--strict", input=ectors(*words).stdout)) > 2


NAMES = ["E", "A", "a", "b", "f", "k", "n", "x", "y", "y2", "ax", "xy", "e", "ec", "P", "Q", "mod",
         "over", "rank", "lambda", "a4", "X0(11)", "f(n)", "K(t)", "E/Q", '"E2"', "11a1",
         "14e1", "Mordell", "Le Blanc", "curve", "E-1", "7", "ellinit", "%1", "and"]
CURVES = ["[1,0,0,-45,81]", "[-43,166]", "ellinit([-43,166])", "y^2 = x^3 - 43x + 166", "-43 166",
          "y2 = x3 - 43x + 166", "y^2 = x^3 + ax + b, a = -43, b = 166", "1, 0, 0, -45, 81",
          "[e, 2e+252] where e = -43"]


def silent_answers(lines, *options, header=""):
    """The curve of each line that is read with no guess. A curve keeps each apart from the next."""
    text = header + "".join(f"{line}\n{'' if header or options else '[0,0,1,0,0]'}\n"
                            for line in lines)
    rows = csv_rows(run("batch", "-", "--strict", "--format", "csv", *options, text=text).stdout)
    places = {2 * i + 1 + header.count("\n"): line for i, line in enumerate(lines)}
    return {places[int(row["line"])]: row["curve"] for row in rows if int(row["line"]) in places}


@pytest.mark.parametrize("curve", CURVES)
def test_no_name_or_label_changes_an_answer_in_silence(curve):
    wanted = "[1,0,0,-45,81]" if "81" in curve else "[-43,166]"
    for mark in [" = ", " := ", ": ", "\t", "; "]:
        answers = silent_answers([curve] + [name + mark + curve for name in NAMES])
        assert {line for line, answer in answers.items() if answer != wanted} == set()
        assert curve in answers and (len(answers) > 20 or curve[0] in "-1")


def test_an_assigned_name_is_read_whatever_its_letters():
    for name in NAMES[:-5]:
        assert as_json("curve", f"{name} = ellinit([-43,166])", "--strict")["structure"] == [7]
    for name in ["X0(26)", "E/Q", "123"]:
        assert as_json("curve", f"{name} := y^2 - x^3 + 43x - 166", "--strict")["structure"] == [7]
    for name in "fkqzxyabK":
        assert as_json("family", f"{name}(n)=ellinit([0,n^2])", "--strict")["structure"] == [3]


CELLS = ["0", "-1", "+1", "108", "1,5", "2.5", "E", "11a1", "-", "[2,4]", "[1,0,1,4,-6]", "(3,8)",
         "x", "Z/2", "k=2", "y^2=x^3+1", "*", "mod", "1e3", '"', "("]


@pytest.mark.parametrize("separator", ["\t", ",", ";", "|", " ", "   "])
@pytest.mark.parametrize("names, cells, options", [
    (["a", "b"], ["-43", "166"], []), (["k"], ["16"], ["--curve", "[0,k]"]),
    (["ainvs"], ["[1,0,0,-45,81]"], []), (["equation"], ["y^2=x^3-43x+166"], [])])
def test_no_unnamed_column_changes_an_answer_in_silence(separator, names, cells, options):
    generator = random.Random(6)
    more = [generator.sample(CELLS, 2) for _ in range(200)] + [[cell] for cell in CELLS] + [[]]
    rows = [separator.join(cells + added) for added in [["E", "0"]] + more]
    ways = [silent_answers(rows, "--columns", ",".join(names), *options),
            silent_answers(rows, *options, header=separator.join(names + ["label", "m"]) + "\n")]
    assert len(ways[0]) > 100
    assert {answer for way in ways for answer in way.values()} == {ways[0][rows[-1]]}


@pytest.mark.parametrize("curve", ["[1,0,0,-45,81]", "y^2 = x^3 - 43x + 166", "-43 166",
                                   "[-43,166]", "ellinit([-43,166])"])
def test_no_cell_of_a_free_line_changes_an_answer_in_silence(curve):
    answers = silent_answers([curve] + [curve + mark + cell for cell in CELLS
                                        for mark in ["\t", ", ", "; ", " | ", "   "]])
    assert len(answers) > 5
    assert {line: answer for line, answer in answers.items() if answer != answers[curve]} == {}


@pytest.mark.parametrize("text, in_gp", [
    ("[0, B_2], B_1(t,u) = t^2 + u, B_2 = -B_1(-t,-u)", "u - t^2"),
    ("[0, B(u,t) - B(t,u)], B(t,u) = t^2 u", "u^2*t - t^2*u"),
    ("y^2 = f(x) + g(g(t)), f(x) = x^3, g(s) = s^2 + c, c = u", "(t^2 + u)^2 + u"),
    ("y^2 = x^3 + 1/A(t) + 2tA(t)^2, A(t) = t + 1", "1/(t + 1) + 2*t*(t + 1)^2"),
    ("y2 = x3 + A(2t), A(t) = t2", "4*t^2")])
def test_a_name_that_is_defined_with_arguments_is_a_function(text, in_gp):
    a6 = as_json("family", text, "--strict")["ainvs"].split(",")[-1].rstrip("]")
    assert gp(f"print({a6} == {in_gp})") == ["1"]


@pytest.mark.parametrize("text, cause", [
    ("[0, f(t)], f(t) = f(t) + 1", "circle"), ("[0, f(t, 1)], f(t) = t", "takes the arguments t"),
    ("[0, f], f(t) = t", "the arguments of f"), ("[0, t], f(t) = t", "does not use it"),
    ("[0, f(2t)], f(t) = c, c = t^2", "two readings"), ("[0, f(t,t)], f(s,s) = s", "two param"),
    ("[0, f(f(f(f(t))))], f(t) = t^3", "degree"),
    ("[0, f60(t)], f0(t) = t, " + ", ".join(f"f{i + 1}(t) = f{i}(f{i}(t))" for i in range(60)),
     "too much arithmetic")], ids=lambda value: value[:24])
def test_a_function_keeps_to_the_limits(text, cause):
    assert cause in ectors("family", text, status=2).stderr
