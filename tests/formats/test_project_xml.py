"""MPXJ is the independent reader, scheduler and writer."""

import warnings
from datetime import datetime
from xml.etree import ElementTree

import pytest
from jobs import PLAIN, SITE, random_job
from needs import need
from plans import simple_plan

import unfasten
from unfasten import InputError, InputWarning, Job

CALENDARS = [
    None,
    {"start": "2027-03-05T11:58", "days": ["mon", "fri"], "hours": [["08:00", "12:00"], ["13:00", "13:02"]]},
    {"start": "2027-03-05T23:00", "hours": [["22:00", "02:00"], ["03:00", "06:00"]], "holidays": ["2027-03-06"]},
    {"start": "2027-03-06T07:00", "days": ["mon", "tue"], "hours": [["09:00", "17:00"]], "holidays": ["2027-03-08"]},
]


@pytest.fixture(scope="module")
def java():
    try:
        import jpype
        import mpxj  # noqa: F401

        if not jpype.isJVMStarted():
            jpype.startJVM("-Xrs", "-XX:TieredStopAtLevel=1", interrupt=False)
    except Exception as error:
        need(False, f"Java and MPXJ: {error}")
    return jpype.JPackage("org").mpxj


def dates(task):
    return tuple(datetime.fromisoformat(str(moment)) for moment in (task.getStart(), task.getFinish()))


@pytest.mark.parametrize("calendar", CALENDARS)
@pytest.mark.parametrize("name", ["pump-overhaul", "working-seal", 1, 2, 3])
def test_rescheduling_moves_no_date(java, tmp_path, name, calendar):
    job = unfasten.example(name) if isinstance(name, str) else random_job(name, 15, PLAIN + SITE)
    job = job.replace(calendar=calendar)
    plan = simple_plan(job)
    unfasten.write(job, plan, tmp_path / "plan.xml")
    project = java.reader.UniversalProjectReader().read(str(tmp_path / "plan.xml"))
    tasks = [task for task in project.getTasks() if task.getUniqueID()]
    written = list(map(dates, tasks))
    for task, step in zip(tasks, plan.steps, strict=True):
        assert task.getText(1) == step.part
        crew = [str(assignment.getResource().getName()) for assignment in task.getResourceAssignments()]
        assert crew == [*step.workers, *job.part(step.part).resources(step.action)]
        if calendar:
            clock = unfasten.model.calendar.WallClock(job.calendar)
            assert [clock.working_seconds(at) for at in dates(task)] == pytest.approx([step.start, step.end], abs=3)
        task.setStart(None)
        task.setFinish(None)
    java.cpm.MicrosoftScheduler().schedule(project, project.getProjectProperties().getStartDate())
    assert list(map(dates, tasks)) == written


def test_a_project_from_another_program_is_a_job(java, tmp_path):
    project = java.ProjectFile()
    project.addDefaultBaseCalendar()
    flange = project.addTask()
    flange.setName("法兰")
    tasks = [flange.addTask(), flange.addTask(), project.addTask()]
    for task, minutes in zip(tasks, (1.5, 90.0, 5.0), strict=True):
        task.setDuration(java.Duration.getInstance(minutes, java.TimeUnit.MINUTES))
    tasks[2].addPredecessor(java.Relation.Builder().predecessorTask(flange))
    java.mspdi.MSPDIWriter().write(project, str(tmp_path / "job.xml"))
    with pytest.warns(InputWarning, match="not read: .*the calendar"):
        job = unfasten.read(tmp_path / "job.xml")
    assert job.to_data()["parts"] == [
        {"id": "1", "name": "法兰"},
        {"id": "2", "duration": 90, "group": "1"},
        {"id": "3", "duration": 5400, "group": "1"},
        {"id": "4", "duration": 300, "after": ["1"]},
    ]


def read_links(folder, *links):
    """Task 1, and a task after it for each link."""
    rows = ["", *(f"<PredecessorLink><PredecessorUID>1</PredecessorUID>{link}</PredecessorLink>" for link in links)]
    tasks = (f"<Task><UID>{n}</UID><Duration>PT1H0M0S</Duration>{row}</Task>" for n, row in enumerate(rows, 1))
    (folder / "job.xml").write_text(f"<Project><Tasks>{''.join(tasks)}</Tasks></Project>")
    return unfasten.read(folder / "job.xml")


@pytest.mark.parametrize(
    ("links", "message"),
    [
        (["<Type>3</Type>"], r"task 2 .*start-to-start \(SS\)"),
        (["<Type>0</Type>"], "finish-to-finish"),
        (["<LinkLag>-10</LinkLag>"], "negative, elapsed or percentage lag"),
        (["<LinkLag>50</LinkLag><LagFormat>19</LagFormat>"], "percentage lag"),
        (["<LinkLag>10</LinkLag>", ""], "lag that other tasks"),
        (["<open>"], "not valid XML"),
    ],
)
def test_links_that_cannot_be_honoured_are_refused_by_name(tmp_path, links, message):
    with pytest.raises(InputError, match=message):
        read_links(tmp_path, *links)


def test_a_lag_that_all_followers_share_is_a_wait(tmp_path):
    assert read_links(tmp_path, *["<LinkLag>600</LinkLag>"] * 2).part("1").wait == 3600


def test_our_own_export_reads_back_with_its_ids_and_text(tmp_path):
    first = {"id": "007", "name": "<b> & =SUM(A1)", "duration": 60, "wait": 120, "tool": "扳手", "notes": "$x_1$"}
    job = Job(parts=[first, {"id": "b", "name": "B", "duration": 6, "after": ["007"]}])
    unfasten.write(job, simple_plan(job), tmp_path / "plan.xml")
    assert ElementTree.parse(tmp_path / "plan.xml").find(".//{*}Task/{*}Name").text == "<b> & =SUM(A1)"
    with warnings.catch_warnings(action="ignore", category=InputWarning):
        assert unfasten.read(tmp_path / "plan.xml").parts == job.parts
