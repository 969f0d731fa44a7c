"""A value from gp keeps its type, through the file and into every output."""
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from harness import ROOT, as_csv, csv_rows, ectors, sql, stock_gp


def sage_fields():
    """The added fields of the first curve. Python reads these programs as Sage does."""
    scope = {}
    exec(ectors("export", "--to", "sage").stdout, scope)
    return scope["curves"][0][4:]


def annotate_one_curve(*expressions):
    ectors("sweep", "--a", 0, "--b", 1)
    return ectors("annotate", *(f"--gp=c{i}={text}" for i, text in enumerate(expressions)))


def test_values_of_every_type_come_back_equal():
    values = ROOT / "tests" / "support" / "values.gp"
    ectors("sweep", "--curve", "[0,k^2]", "--range", "k=1:1500", "--db", "first.db")
    ectors("annotate", "first.db", "--gp", f'v=read("{values}"); eval("seeded_value(k)")')
    assert sql("first.db", "SELECT * FROM missing_values") == []
    ectors("merge", "curves.db", "first.db")
    Path("curves.gp").write_text(ectors("export", "--to", "gp").stdout)
    # The names of the variables in those values are in use here.
    assert stock_gp(f"""read("{values}"); [x, y, t, w] = [1, 2, 3, 4]; read("curves.gp");
        print([row[1] | row <- curves, !are_equal(row[5], seeded_value(row[1]))]);
        print(#curves, " ", #Set([type(row[5]) | row <- curves]))""") == "[]\n1500 21\n"


@pytest.mark.parametrize("text", [
    "504e1", "007", "1/0", "12", "1/2", "[1, 2]", "1.0 E400", "x^2 + 1", "[1],[2", "",
    '=quit()"]);\n\\', "a\tb\rc\x1b∑", "} /* \\\\"])
def test_a_string_stays_a_string(text):
    codes = list(text.encode())
    annotate_one_curve(f"strchr({codes})", f"[1, [strchr({codes})]]")
    assert sql("curves.db", "SELECT c0 FROM annotated") == [(text,)]
    assert sage_fields() == [text, [1, [text]]]
    program = ectors("export", "--to", "gp", text=False).stdout.decode()
    assert stock_gp(program + "print(Vec(Vecsmall(curves[1][5])) % 256, type(curves[1][5]))") == \
        f"{codes}t_STR\n"
    assert ', "' in ectors("export", "--to", "magma").stdout


def test_sage_and_magma_get_numbers_lists_and_strings():
    annotate_one_curve("1/2", "0.25", "[1, 1e-5, 0., []]", "-2^70", "x^2 + 1", "[1, 2]~", '"=1"')
    ectors("annotate", "--add", "minimal_model,count_points(3)")
    assert sage_fields() == [0.5, 0.25, [1, 1e-5, 0, []], -2**70, "x^2 + 1", "[1, 2]~", "=1",
                             [0, 0, 0, 0, 1], None]
    assert (f'1/2, 0.25, [* 1, 1.{"0" * 37}e-5, 0.0e-38, [*  *] *], {-2**70}, "x^2 + 1", '
            '"[1, 2]~", "=1", [* 0,0,0,0,1 *], "NULL">') in ectors("export", "--to", "magma").stdout
    assert csv_rows(ectors("export", "--to", "csv").stdout)[0]["c6"] == "'=1"


def test_a_column_that_is_not_stored_has_its_type_too():
    ectors("sweep", "--a", 0, "--b", 1)
    program = ectors("export", "--to", "gp", "--gp", "label=ellidentify(E)[1][1]",
                     "--gp", 's="504e1"', "--gp", "m=Mod(2, 7)").stdout
    assert stock_gp(program + "curves[1][5..7]") == '["36a1", "504e1", Mod(2, 7)]\n'


@pytest.mark.parametrize("text", [
    'write("ran", 1)', '(()->1)],write("ran", 1),[(2)', "(()->})", "(()->/*)", "1 \\\\"])
def test_an_export_runs_nothing_that_a_file_holds(text):
    annotate_one_curve("1/2")
    sql("curves.db", "UPDATE annotation_1 SET _value = '" + text.replace("'", "''") + "'")
    program = ectors("export", "--to", "gp").stdout
    assert stock_gp(program + "print(#curves, #curves[1], curves[1][5])") == f"15{text}\n"
    assert sage_fields() == [text] and not Path("ran").exists()


@pytest.mark.parametrize("real", ["exp(1000)", "-exp(-1000)", "1e-320"])
def test_a_real_that_no_double_holds_is_kept_with_a_warning(real):
    assert "beyond the range of a double" in annotate_one_curve(real).stderr
    assert sql("curves.db", "SELECT typeof(c0) FROM annotated") == [("text",)]
    program = ectors("export", "--to", "gp").stdout
    assert stock_gp(program + f"abs(curves[1][5] / ({real}) - 1) < 1e-30") == "1\n"


def test_a_real_is_printed_as_the_file_has_it():
    ectors("sweep", "--bound", 12)
    ectors("annotate", "--add", "nagao_sum(50)", "--gp", "r=exp(5 * a + b / 7)", "--gp", "t=0.1")
    names = ["nagao_sum(50)", "r", "t"]
    stored = sql("curves.db", 'SELECT "nagao_sum(50)", r, t FROM annotated ORDER BY a, b')
    for rows in [csv_rows(ectors("export", "--to", "csv").stdout),
                 as_csv("query", "curves.db", "SELECT * FROM annotated ORDER BY a, b")]:
        # Python's own text is the shortest.
        assert [[Decimal(row[name]) for name in names] for row in rows] == \
            [[Decimal(repr(real)) for real in row] for row in stored]


def test_text_with_no_type_is_a_number_only_if_gp_prints_one_so():
    strings = ["504e1", "007", "1/0", "12", "2/4", "1.5", "[1,2]", "[01]", "-0", "x + 1"]
    annotate_one_curve("-2^70", "-1/2", "[1, [1e-5], []]", *(f'"{text}"' for text in strings))
    for i in range(3 + len(strings)):
        sql("curves.db", f"ALTER TABLE annotation_{i + 1} DROP COLUMN _type")
    assert sage_fields() == [-2**70, -0.5, [1, [1e-5], []], *strings]
    assert ectors("export", "--to", "gp").stderr.count("c1 with no type") == 1
    assert ectors("export", "--to", "csv").stderr == ""


def test_the_stored_types_open_whole():
    shutil.copy(ROOT / "data" / "formats" / "typed-columns.db", "curves.db")
    exported = ectors("export", "--to", "gp")
    assert exported.stderr == ""
    check = "is_right(r, E = ellinit(r[1..2])) = r[5..7] === [Str(E.j), E.j, Mod(E.disc, 7)];\n"
    assert stock_gp(exported.stdout + check + "#select(is_right, curves)") == "10\n"


def test_a_merge_keeps_the_types_and_refuses_two():
    shutil.copy(ROOT / "data" / "formats" / "columns.db", "old.db")
    ectors("sweep", "--bound", 12, "--db", "new.db")
    ectors("annotate", "new.db", "--gp", "j=E.j")
    assert "j with no type" in ectors("export", "old.db", "--to", "gp").stderr
    for files in [["a.db", "old.db", "new.db"], ["b.db", "new.db", "old.db"], ["old.db", "new.db"]]:
        ectors("merge", *files)
        assert "j with no type" not in ectors("export", files[0], "--to", "gp").stderr
    shutil.copy("new.db", "other.db")
    sql("other.db", "UPDATE annotation_1 SET _type = 'string' WHERE _type NOT NULL")
    assert "and the string '" in ectors("merge", "out.db", "new.db", "other.db", status=1).stderr
