"""The extension as a guest in another program."""
import shutil
import subprocess
import sys

import pytest
from harness import BUILD, SANITIZED

pytestmark = pytest.mark.skipif(SANITIZED, reason="a plain host cannot load sanitized code")


def in_python(script, extension=BUILD / "ectors_sqlite"):
    return subprocess.check_output([sys.executable, "-c", f"""
import ctypes, resource, sqlite3, threading
db = sqlite3.connect(":memory:", check_same_thread=False)
db.enable_load_extension(True)
db.load_extension({str(extension)!r})
def ask():
    assert db.execute("SELECT torsion_order(0, ?)", [str(10**60)]).fetchone() == (6, )
ask()
{script}"""], text=True).strip()


def test_short_threads_leave_no_memory_behind():
    growth = in_python("""
before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
for _ in range(2000):
    thread = threading.Thread(target=ask)
    thread.start()
    thread.join()
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before)""")
    assert int(growth) < 40_000


def test_our_flint_and_gmp_stay_out_of_the_hosts_scope():
    assert in_python("""
print([name for name in ["fmpz_add", "__gmpz_add"] if hasattr(ctypes.CDLL(None), name)])""") == "[]"


def test_a_copy_of_the_extension_loads():
    shutil.copy(BUILD / "ectors_sqlite.so", "copy.so")
    assert in_python("print('loaded')", "./copy") == "loaded"
