"""Loads the compiled module so that it uses the libraries that it was built with."""
import ctypes
import importlib
import os
import sys


def load_core() -> None:
    """A FLINT or SQLite in the process's global scope would otherwise take the place of ours.

    Deep binding would also pass over a preloaded allocator, so it is used only where it is needed.
    """
    flags = sys.getdlopenflags()
    if any(hasattr(ctypes.CDLL(None), name) for name in ["fmpz_add", "sqlite3_open_v2"]):
        sys.setdlopenflags(os.RTLD_NOW | getattr(os, "RTLD_DEEPBIND", 0))
    try:
        importlib.import_module("._core", __package__)
    finally:
        sys.setdlopenflags(flags)


load_core()
