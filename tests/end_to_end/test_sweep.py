"""What a sweep writes, as the stock SQLite reads it."""
import json
import os
import pty
import shutil
import subprocess
from pathlib import Path

import pytest

from harness import (PROGRAM, ROOT, as_csv, as_json, counts_in, digest, ectors, gp,
                     reference_counts, sql)

COLUMNS = "a, b, structure, generators, good_prime, points_mod_p, minimal"


def rows_as_pari_prints(path, view):
    return ["|".join(map(str, row)) for row in
            sql(path, f"SELECT {COLUMNS} FROM {view} ORDER BY a, b")]


def pari_rows(a, b):
    return [line.replace(" ", "") for line in
            gp(f"for(a = {a[0]}, {a[1]}, for(b = {b[0]}, {b[1]}, row(a, b)))")]


def test_the_views_agree_with_pari():
    ectors("sweep", "--a", "-45:5", "--b", "-20:170", "--store", "all")
    expected = pari_rows((-45, 5), (-20, 170))
    assert rows_as_pari_prints("curves.db", "curves") == expected
    assert rows_as_pari_prints("curves.db", "torsion") == [r for r in expected if "|[]|" not in r]
    assert sql("curves.db", "SELECT * FROM summary") == [("all", 51 * 191 - len(expected))]


def test_a_large_least_good_prime_is_stored_whole():
    b = 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47
    ectors("sweep", "--a", 0, "--b", b, "--store", "all")
    assert rows_as_pari_prints("curves.db", "curves") == pari_rows((0, 0), (b, b))


def test_frequencies_are_the_reference_counts(box):
    expected = reference_counts("--bound 1000")
    assert counts_in(as_csv("stats", box)) == expected
    total = sum(count for count, _ in expected.values())
    assert sql(box, "SELECT structure, count, minimal_count, fraction FROM frequencies") == \
        [(key, count, minimal, count / total) for key, (count, minimal) in expected.items()]
    assert as_json("stats", box, "--minimal")[11]["structure"] == [2, 2]
    assert as_json("stats", box, "--minimal")[11]["count"] == expected["[2,2]"][1]


def test_growing_and_repeating_a_sweep_scans_only_what_is_missing(box):
    ectors("sweep", "--bound", 100, "--engine", "sieve")
    ectors("sweep", "--a", "-1000:50", "--b", "0:999")
    assert as_json("sweep", "--bound", 100, "--dry-run")["curves"] == 0
    ectors("sweep", "--bound", 1000, "--engine", "families")
    assert "nothing to scan" in ectors("sweep", "--bound", 1000).stderr
    assert digest("curves.db") == digest(box)
    runs = sql("curves.db", 'SELECT arguments, engine, outcome, start <= "end" FROM runs')
    assert runs[0] == ("sweep --bound 100 --engine sieve", "sieve", "finished", 1)
    assert len(runs) == 4 and os.listdir() == ["curves.db"]


def test_auto_names_the_cheaper_engine():
    assert as_json("sweep", "--bound", "1e6", "--dry-run")["engine"] == "families"
    far = ectors("sweep", "--a", "1e17:1e17+100", "--b", "1e17:1e17+100")
    assert "sieve engine" in far.stderr


@pytest.mark.parametrize("options", ["--bound 2e4", "--bound 300 --store all",
                                     "--a 0 --b -1e10:1e10", "--a -1e5:1e5 --b 0"])
def test_a_dry_run_foresees_the_rows_and_the_size(options):
    estimate = as_json("sweep", *options.split(), "--dry-run")
    assert os.listdir() == []
    ectors("sweep", *options.split())
    view = "curves" if "all" in options else "torsion"
    assert 0.5 < estimate["rows"] / sql("curves.db", f"SELECT count(*) FROM {view}")[0][0] < 2
    assert 0.5 < estimate["bytes"] / Path("curves.db").stat().st_size < 2


def test_a_sweep_too_large_for_the_disk_is_refused():
    error = ectors("sweep", "--bound", "1e9", "--store", "all", status=1).stderr
    assert "disk" in error and "--force" in error and os.listdir() == []


def test_a_conflicting_store_is_refused_untouched(box):
    shutil.copy(box, "curves.db")
    assert "--store nontrivial" in ectors("sweep", "--bound", 5, "--store", "all", status=2).stderr
    assert Path("curves.db").read_bytes() == box.read_bytes()


def test_progress_is_a_bar_on_a_terminal():
    screen, terminal = pty.openpty()
    with subprocess.Popen([PROGRAM, "sweep", "--bound", "1e6"], stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"left" not in shown:
            shown += os.read(screen, 1000)
        process.kill()
    os.close(screen)
    assert b"\r[" in shown and b"curves/s" in shown
    assert ectors("sweep", "--bound", 5, "--db", "quiet.db", "--quiet").stderr == ""


@pytest.mark.parametrize("name, view", [("1-nontrivial.db", "torsion"), ("1-all.db", "curves")])
def test_each_released_format_opens_whole_and_grows(name, view):
    shutil.copy(ROOT / "data" / "formats" / name, "old.db")
    expected = pari_rows((-45, -40), (0, 170))
    assert rows_as_pari_prints("old.db", view) == \
        [row for row in expected if view == "curves" or "|[]|" not in row]
    assert json.loads(sql("old.db", "SELECT generators FROM torsion WHERE torsion_order = 7")[0][0])
    ectors("verify", "old.db", "--full")
    assert counts_in(as_csv("sweep", "--bound", 170, "--db", "old.db")) == \
        counts_in(as_csv("census", "--bound", 170))
