"""scripts/slurm-sweep against stand-ins for Slurm. scripts/test-slurm tries a real cluster."""
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from harness import PROGRAM, ROOT, digest, ectors, sql

SBATCH = f"""#!{sys.executable}
import json, os, sys
if "--job-name=" + os.environ.get("REFUSED_JOB", "") in sys.argv:
    sys.exit("sbatch: error: the limit of jobs is reached")
print(json.dumps(sys.argv[1:]), file=open("submitted", "a"))
print("4711;cluster")
"""


@pytest.fixture(autouse=True)
def slurm(in_own_folder, monkeypatch):
    os.mkdir("bin")
    for name, text in [("sbatch", SBATCH), ("scontrol", "#!/bin/sh\necho 'MaxArraySize = 1001'")]:
        Path("bin", name).write_text(text)
        os.chmod(f"bin/{name}", 0o755)
    monkeypatch.setenv("PATH", f"{os.getcwd()}/bin:{os.environ['PATH']}")
    monkeypatch.setenv("ECTORS", str(PROGRAM))


def submit(words, status=0):
    result = subprocess.run([ROOT / "scripts" / "slurm-sweep", *words.split()],
                            capture_output=True, text=True)
    assert result.returncode == status, result.stderr
    return result


def submitted():
    return [json.loads(line) for line in Path("submitted").read_text().splitlines()]


def run_job(words, **variables):
    script = next(i for i, word in enumerate(words) if not word.startswith("-"))
    subprocess.run(words[script:], env={**os.environ, **variables}, check=True, capture_output=True)


@pytest.mark.parametrize("region", ["--bound {}", "--curve y^2=x(x-m)(x+1) --range m=-9:{}"])
def test_shards_take_the_minimum_order_of_the_output(region):
    ectors("sweep", *region.format(9).split(), "--min-order", 4, "--db", "out.db")
    submit("2 out.db " + region.format(1000))
    array, merge = submitted()
    for task in "01":
        run_job(array, SLURM_ARRAY_TASK_ID=task)
    run_job(merge)
    ectors("sweep", *region.format(1000).split(), "--min-order", 4)
    assert digest("out.db") == digest("curves.db")


@pytest.mark.parametrize("words", [
    "--bound 100", "nagao --curve [1,-t,-t,0,0] --rational t=30 --primes 100"])
def test_the_merge_fails_for_as_long_as_the_file_lacks_a_shard(words):
    submit("2 out.db " + words)
    array, merge = submitted()
    run_job(array, SLURM_ARRAY_TASK_ID="0")
    with pytest.raises(subprocess.CalledProcessError) as failure:
        run_job(merge)
    assert failure.value.returncode == 1 and sql("out.db", "SELECT * FROM coverage")
    run_job(array, SLURM_ARRAY_TASK_ID="1")
    run_job(merge)


@pytest.mark.parametrize("words, cause", [
    ("100 out.db --bound 2e9", "9e18"), ("4 all.db --bound 9 --store nontrivial", "--store"),
    ("1002 out.db --bound 1e5", "MaxArraySize"), ("4 out.db --bound 9 -- --array=0-4", "task 4"),
    ("4 out.db --bound 9 --throttle 0", "throttle"), ("4 out.db --bound 9 --threads 2", "cpus"),
    ("4 out.db --bound 1e9 --store all", "disk"), ("4 out.db --bound 1.5", "--bound")])
def test_a_run_that_cannot_finish_is_not_submitted(words, cause):
    ectors("sweep", "--bound", 2, "--store", "all", "--db", "all.db")
    assert cause in submit(words, status=2).stderr
    assert sorted(os.listdir()) == ["all.db", "bin"]


def test_a_dry_run_submits_nothing():
    assert "would submit" in submit("4 out.db --bound 100 --dry-run").stdout
    assert os.listdir() == ["bin"]


@pytest.mark.parametrize("words, array", [
    ("", "0-7"), ("--throttle 2", "0-7%2"), ("-- --array=1,4-6%3", "1,4-6%3"),
    ("--throttle=2 -- -a 0-6:2 --time=5", "0-6:2%2"), ("-- --array=%4", "0-7%4")])
def test_the_array_is_the_users(words, array):
    submit("8 out.db --bound 100 " + words)
    shards, merge = submitted()
    assert [word for word in shards + merge if word.startswith(("-a", "--array"))] == \
        ["--array=" + array]
    assert "--dependency=afterany:4711" in merge


def test_the_arrays_id_survives_a_refused_merge(monkeypatch):
    monkeypatch.setenv("REFUSED_JOB", "ectors-merge")
    result = submit("4 out.db --bound 100", status=1)
    assert result.stdout == "array 4711\n" and " merge " in result.stderr


@pytest.mark.parametrize("kept", ["--store all"])
def test_shards_store_what_the_output_does_and_use_a_whole_node(kept):
    ectors("sweep", "--bound", 2, *kept.split(), "--db", "out.db")
    submit("2 out.db --bound 50 -- --exclusive")
    shards, merge = submitted()
    for task in "01":
        run_job(shards, SLURM_ARRAY_TASK_ID=task, SLURM_CPUS_ON_NODE="3")
    run_job(merge)
    assert "--threads 3" in sql("out.db.shards/1.db", "SELECT arguments FROM runs")[0][0]
    ectors("sweep", "--bound", 50, *kept.split())
    assert digest("out.db") == digest("curves.db")


@pytest.mark.parametrize("curve", ["[1,-t,-t,0,0]", "y^2=x(x+(2t)^4)(x+(t^2-1)^4)"])
def test_shards_of_a_rational_family_keep_only_its_exceptional_members(curve):
    ectors("sweep", "--curve", curve, "--rational", "t=9", "--exceptional", "--db", "out.db")
    submit(f"2 out.db --curve {curve} --rational t=300")
    array, merge = submitted()
    for task in "01":
        run_job(array, SLURM_ARRAY_TASK_ID=task)
    run_job(merge)
    ectors("sweep", "--curve", curve, "--rational", "t=300", "--exceptional")
    assert digest("out.db") == digest("curves.db")


def test_a_search_for_high_rank_takes_the_cutoffs_of_the_output():
    words = "--curve [1,-t,-t,0,0] --rational t={} --primes 1000"
    for path in ["out.db", "whole.db"]:
        ectors("nagao", *words.format(600).split(), "--best", 7, "--db", path)
    submit("2 out.db nagao " + words.format(900))
    array, merge = submitted()
    for task in "01":
        run_job(array, SLURM_ARRAY_TASK_ID=task)
    run_job(merge)
    ectors("nagao", *words.format(900).split(), "--db", "whole.db")
    assert digest("out.db") == digest("whole.db")
