import pytest

import unfasten
from unfasten import InputError


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gb18030"])
def test_jobs_plans_and_progress_in_any_encoding(tmp_path, encoding):
    step = '{"part": "阀盖", "workers": ["1"], "start": 0, "end": 5}'
    (path := tmp_path / "file.json").write_text('{"parts": [{"id": "阀盖", "duration": 5}]}', encoding=encoding)
    job = unfasten.read(path)
    path.write_text(f'{{"makespan": 5, "steps": [{step}]}}', encoding=encoding)
    plan = unfasten.read_plan(path)
    path.write_text(f'{{"now": 5, "done": [{step}]}}', encoding=encoding)
    assert job.parts[0].id == plan.steps[0].part == unfasten.read_progress(path, job).done[0].part == "阀盖"


@pytest.mark.parametrize(
    ("piece", "times", "message"),
    [
        ('{"parts": [}', 1, "line 1, column 12: this is not valid JSON"),
        ('{"parts": [], "parts": []}', 1, 'duplicate key "parts"'),
        ('{"steps": []}', 1, "this is a plan"),
        ("[", 100_000, "nested too deep"),
        ("1", 100_000, "too many digits"),
        ('{"id": 1},', 600_000, "limit of 50,000 parts"),
    ],
)
def test_bad_json_is_refused_with_its_cause(tmp_path, piece, times, message):
    (tmp_path / "job.json").write_text(piece * times)
    with pytest.raises(InputError, match=message):
        unfasten.read(tmp_path / "job.json")
