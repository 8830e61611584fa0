import os
import subprocess
import sys

import pytest

CALLEE = "from unfasten.problem.jit import inner\n@inner\ndef value():\n    return {}\n"
CALLER = "from unfasten.problem.jit import kernel\nfrom callee import value\nprint(kernel(lambda: value())())"


@pytest.mark.parametrize("writable", [True, False])
def test_a_changed_callee_is_compiled_anew_whether_or_not_there_is_a_cache(tmp_path, writable):
    cache = tmp_path / "cache"
    cache.mkdir() if writable else cache.write_text("a file, so no folder can be made here")
    (tmp_path / "caller.py").write_text(CALLER)
    for value in (1, 22):
        (tmp_path / "callee.py").write_text(CALLEE.format(value))
        environment = os.environ | {"UNFASTEN_CACHE": str(cache)}
        assert int(subprocess.check_output([sys.executable, tmp_path / "caller.py"], env=environment)) == value
    assert bool(list(tmp_path.rglob("*.nbi"))) == writable
