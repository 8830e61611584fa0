"""Set up a virtual environment with the checkout in it, and run the tests. Arguments go to pytest."""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv-test"
PYTHON = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin") / "python"


def main() -> int:
    if not (ENVIRONMENT / "pyvenv.cfg").exists():
        venv.create(ENVIRONMENT, with_pip=True)
    install = subprocess.call([PYTHON, "-m", "pip", "install", "--quiet", "--editable", ".[test,lint]"], cwd=ROOT)
    pytest = ["-m", "pytest", "--numprocesses=2", "--dist=loadfile"]
    return install or subprocess.call([PYTHON, *pytest, *sys.argv[1:]], cwd=ROOT)


if __name__ == "__main__":
    sys.exit(main())
