from importlib.util import find_spec

import pytest
from needs import SKIP_NOTHING

import unfasten

MISSING = [package for package in ("cascadio", "embreex", "manifold3d") if find_spec(package) is None]
if MISSING and not SKIP_NOTHING:
    collect_ignore_glob = ["test_*.py"]


@pytest.fixture
def imported(tmp_path):
    """Saves a model as GLB, and imports it."""
    from cad.shapes import save_glb

    def run(model, output=None, rotation=None, **options):
        source = save_glb(model, tmp_path / "source.glb", rotation)
        return unfasten.import_cad(source, tmp_path / output if output else (), **options)

    return run
