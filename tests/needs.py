"""Tests that need a program or a package are skipped where it is missing, except under .ci/run."""

import os
import shutil
from pathlib import Path

import pytest

SKIP_NOTHING = bool(os.environ.get("UNFASTEN_SKIP_NOTHING"))
NODE_MODULES = Path(__file__).parent.parent / "browser" / "node_modules"


def need(found, what):
    if not found:
        (pytest.fail if SKIP_NOTHING else pytest.skip)(f"needs {what}")
    return found


def need_package(name):
    need(shutil.which("node") and (NODE_MODULES / name).is_dir(), f"Node, and {name} from `npm ci` in browser/")
    return NODE_MODULES / name
