"""Every test runs in a folder of its own, and may import from tests/support."""
import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).parent / "support"))
pytest.register_assert_rewrite("harness", "scenarios")


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def box(tmp_path_factory):
    """The database of --bound 1000. Tests must not change it."""
    from harness import ectors
    path = tmp_path_factory.mktemp("shared") / "box.db"
    ectors("sweep", "--bound", 1000, "--db", path)
    return path
