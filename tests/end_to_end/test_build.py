"""What the build refuses."""
import subprocess
from pathlib import Path

from harness import ROOT


def test_an_old_flint_is_refused_by_name():
    Path("old/flint").mkdir(parents=True)
    Path("old/flint/flint.h").write_text(
        "#define __FLINT_VERSION 2\n#define __FLINT_VERSION_MINOR 8\n")
    result = subprocess.run(["cmake", "-S", ROOT, "-B", "build", "-G", "Ninja",
                             f"-DFLINT_INCLUDE_DIR={Path('old').resolve()}"],
                            capture_output=True, text=True)
    message = " ".join(result.stderr.split())
    assert result.returncode != 0 and "needs FLINT 2.9" in message and "has FLINT 2.8" in message
