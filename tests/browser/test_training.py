import pytest
from jobs import PLAIN, SITE, random_job
from scenes import example, planned

from unfasten.model.explain import hms

# Through the page's own controls, without a round trip for each click.
ATTEMPTS = """async (attempts) => {
  const drawn = () => new Promise((done) => setTimeout(done));
  const choose = (list, name) =>
    [...document.querySelectorAll(`.${list} label`)].find((label) => label.textContent === name).click();
  const verdicts = [];
  for (const [part, tool] of attempts) {
    choose("parts", part);
    await drawn();
    choose("tools", tool);
    await drawn();
    document.querySelector("[type=submit]").click();
    await drawn();
    verdicts.push(document.querySelector(".verdict")?.textContent);
  }
  return verdicts;
}"""


def train(visit, *arguments, **options):
    page = visit(*arguments, **options)
    page.get_by_role("button", name="Training").click()
    return page


def attempt(page, part, tool):
    return page.evaluate(ATTEMPTS, [[part, tool]])[0]


def follow(page, job, steps):
    def name(step):
        id, name = step.part, job.part(step.part).name
        label = id if not name else name if id in name.lower().split() else f"{name} ({id})"
        return label if step.action == "remove" else f"{step.action.title()} {label}"

    page.evaluate(ATTEMPTS, [[name(step), job.part(step.part).tool or "No tool"] for step in steps])


def score(page):
    return dict(row.split("\t") for row in page.locator(".score tr").all_inner_texts())


def test_a_whole_round_with_mistakes_ends_in_a_score_that_prints(visit):
    page = train(visit, *example("strainer"), 500, webgl=True)
    page.get_by_label("Cover", exact=True).check()
    page.get_by_label("hoist").check()
    page.get_by_role("button", name="Do it").press("Enter")
    assert "Cover is blocked. First: Remove Vent pipe, Remove Cover b" in page.get_by_role("status").inner_text()
    assert "In the way: Vent pipe" in page.locator(".tag").all_text_contents()
    assert "not its tool" in attempt(page, "Drain plug", "spanner")
    assert "no mistake" in attempt(page, "Pressure gauge", "spanner")
    order = [["Vent pipe", "spanner"], ["Drain plug", "hex key"]]
    order += [[f"Cover bolt {n} (b{n})", "spanner"] for n in (4, 2, 3, 1)]
    order += [["Cover", "hoist"], ["Gasket", "scraper"], ["Basket", "hoist"]]
    assert all(verdict.startswith("✓") for verdict in page.evaluate(ATTEMPTS, order)[:-1])
    # 510 s of work, 5 tool changes of 20 s, and 3.86 m of walking at 0.8 m/s.
    assert score(page).items() >= {"Mistakes": "2", "Working time of your order": "0:10:15"}.items()
    page.emulate_media(media="print")
    assert page.get_by_text("23.0% longer than the best plan").is_visible()
    assert not page.locator("canvas").is_visible()


@pytest.mark.parametrize("seed", range(4))
def test_the_trainees_clock_agrees_with_the_planner(visit, seed):
    features = set(PLAIN + SITE) - {"teams", "skills"}
    rule = ("while-waiting", "after-waiting")[seed % 2]
    job, plan = planned(random_job(seed, 10, features, crew=1, changeover=rule))
    page = train(visit, job, plan, plan.makespan)
    follow(page, job, plan.steps)
    assert score(page)["Mistakes"] == "0"
    assert page.locator(".score .note").inner_text() == "As fast as the best plan"


def test_a_card_takes_one_workers_steps_in_their_order(visit):
    job, plan = example("pump-overhaul")
    page = train(visit, job, plan)
    page.get_by_label("Practise").select_option(label="Rigger's card")
    assert "is blocked" in attempt(page, "Mechanical seal", "hand")
    own = [step for step in plan.steps if "Rigger" in step.workers]
    follow(page, job, own)
    assert score(page).items() >= {"Mistakes": "1", "The card ends at": hms(own[-1].end)}.items()


def test_hints_name_a_free_part_and_then_its_tool(visit):
    page = train(visit, *example("pump-overhaul"))
    for hint in ("Try this: Remove Lock out the motor (lockout).", "Remove Lock out the motor (lockout). Tool: hand."):
        page.get_by_role("button", name="Hint").click()
        assert page.get_by_role("status").inner_text() == hint
