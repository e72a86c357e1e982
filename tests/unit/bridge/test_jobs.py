import json

import pytest

from arp_core import generate, solve
from arp_core.bridge import explaining, session, solving
from tests.unit.bridge.page import JobFailedError, Page
from web.packaging import shapes

THREE = [(100, 2), (600, 5), (1900, 10)]


@pytest.fixture
def page():
    return Page()


def fault_of(page, operation, **arguments):
    with pytest.raises(JobFailedError) as failure:
        page.ask(operation, **arguments)
    return failure.value.args[0]


def test_the_pages_types_are_the_bridges():
    assert shapes.TARGET.read_text(encoding="utf-8") == shapes.declarations(), shapes.__doc__


def test_a_digest_names_the_numbers_and_never_changes(page):
    one, other = (page.ask("load", rows=[row]) for row in (["a", "4.50", "2"], ["b", "9/2", "2"]))
    assert one["id"] != other["id"]
    assert one["digest"] == other["digest"] == "4ebc37aebf870835a0aba44e7395950b"


def test_a_job_works_on_the_fleet_that_it_names(page):
    three, one = page.load(THREE), page.load([(9, 2)])
    assert page.solve(three)["order"] == [0, 2, 1]
    assert page.solve(one)["answer"]["distance"] == 4.5
    page.load([(1, 1)])
    assert fault_of(page, "crossings", fleet=three)["kind"] == "unknown fleet"


def test_a_new_search_leaves_other_jobs_alone(page, monkeypatch):
    monkeypatch.setattr("arp_core.bridge.SLICE_SECONDS", 0)
    fleet = page.load(THREE)
    arguments = {"fleet": fleet, "guess": [2, 1, 0], "shown": page.solve(fleet)}
    reply = page.send(job=-1, operation="race", arguments=arguments)
    while "value" not in reply:
        page.solve(page.load([(9, 2)]), reports=1)
        assert reply["state"] == "running"
        reply = page.send(job=-1)
    assert reply["value"]["greedy_order"] == [2, 1, 0]


def test_the_saved_result_is_the_one_named_though_the_search_went_on(page):
    fleet = page.ask("load", recipe={"family": "example-2", "n": 100})["id"]
    early = page.solve(fleet, reports=1)
    assert page.solve(fleet)["answer"]["distance"] > early["answer"]["distance"]
    saved = json.loads(page.ask("save", fleet=fleet, kind="json", shown=early))
    assert (saved["status"], saved["order"]) == ("feasible", early["order"])
    assert saved["distance"] == early["answer"]["distance"]


@pytest.mark.parametrize("kind", ["csv", "json"])
def test_a_saved_result_gives_its_order_back(page, kind):
    fleet = page.load(THREE)
    shown = page.solve(fleet)
    text = page.ask("save", fleet=fleet, kind=kind, shown=shown)
    stored = page.ask("load", file=text.encode())["stored"]
    assert stored == {"order": [0, 2, 1], "distance": shown["answer"]["distance"]}


@pytest.mark.parametrize(("reports", "reason"), [(1, "interrupt"), (None, None)])
def test_a_saved_result_says_why_its_search_ended(page, reports, reason):
    fleet = page.ask("load", recipe={"family": "example-1", "n": 20})["id"]
    saved = page.ask("save", fleet=fleet, kind="json", shown=page.solve(fleet, reports))
    assert json.loads(saved)["stopped_by"] == reason


def test_the_search_starts_from_the_best_stored_order_that_is_one(page):
    starts = [None, "x", [0, 0, 1], [0, 1], [0.5, 1, 2], [[0], 1, 2], [0, 1, 2], [0, 2, 1]]
    first = page.solve(page.load(THREE), reports=1, starts=starts)
    assert (first["order"], first["answer"]["is_proven"]) == ([0, 2, 1], False)


def test_the_best_orders_need_no_room_for_a_second_graph(page, monkeypatch):
    # As little for each plane as the largest fleet has.
    monkeypatch.setattr(solving, "SIDE_MEMORY", session.SIDE_MEMORY // 100)
    fleet = page.load((plane.fuel, plane.rate) for plane in generate("uniform", 1000))
    *_, solved = (
        report for report in page.run("solve", fleet=fleet, starts=[]) if "order" in report
    )
    best = page.ask("best", fleet=fleet, optimum=solved["order"], limit=1)
    assert best["order"] == solved["listed"]


def test_heavy_jobs_take_turns_within_one_budget(page):
    assert session.SEARCH_MEMORY + session.SIDE_MEMORY <= 800_000_000
    states = [page.send(job=job, operation="paper", arguments={})["state"] for job in (-1, -2)]
    assert states == ["running", "waiting"]
    assert page.solve(page.load(THREE))["answer"]["is_proven"]
    page.send(job=-1, close=True)
    assert page.send(job=-2)["state"] == "running"


@pytest.mark.parametrize(
    ("error", "kind", "words"),
    [
        (MemoryError(), "failure", "no more memory"),
        (TypeError("oops"), "failure", "TypeError: oops"),
        (ModuleNotFoundError("zipfile"), "needs extras", "zipfile"),
    ],
)
def test_a_failure_is_told_and_ends_only_its_job(page, monkeypatch, error, kind, words):
    def fail(_):
        raise error

    monkeypatch.setattr(explaining, "reigns", fail)
    fleet = page.load(THREE)
    fault = fault_of(page, "crossings", fleet=fleet)
    assert (fault["kind"], words in fault["message"]) == (kind, True)
    assert page.solve(fleet)["order"] == [0, 2, 1]


def test_input_faults_say_what_can_settle_them(page):
    assert fault_of(page, "load", rows=[["", "", ""], ["", "4", "0"]])["cell"] == [1, "rate"]
    assert fault_of(page, "paste", content="1,200\n1,600", column=1, may_join=False)["kind"] == (
        "decimal mark"
    )
    table = "a,b,c\n1,9,2\n2,8,4\n"
    fault = fault_of(page, "load", content=table)
    assert (fault["kind"], "--" in fault["message"]) == ("table", False)
    settled = page.ask("load", content=table, choices={"fuel": 2, "rate": 3, "name": 0})
    assert settled["rows"] == [["A1", "9", "2"], ["A2", "8", "4"]]


def test_no_link_is_offered_that_a_browser_would_not_open(page):
    rows = [[f"{7**i % 10**97}", "1", "1"] for i in range(200, 230)]
    assert page.ask("load", rows=rows)["link"].startswith("#v1.fleet.")
    rows = [[f"{pow(7, i, 10**150 + 67):x}", "1", "1"] for i in range(12_000)]
    loaded = page.ask("load", rows=rows)
    assert (loaded["link"], loaded["is_link_long"]) == (None, True)


def test_a_certificate_is_written_and_checked_even_with_no_search_at_hand(page):
    shown = page.solve(page.load(THREE))
    for writer in (page, Page()):
        text = writer.ask("certificate", fleet=writer.load(THREE), shown=shown)
        assert page.ask("load", content=text)["is_certificate"]
        assert list(page.run("verify", content=text))[-1]["finding"][0] is True
    forged = json.dumps({**json.loads(text), "order": [2, 1, 0]})
    assert list(page.run("verify", content=forged))[-1]["finding"][0] is False


def test_an_experiment_is_the_librarys_sweep(page):
    trials = list(
        page.run("experiment", family="reverse", sizes="6, 9", seeds=2, sigma=0.1, time_limit=60)
    )
    assert [(t["recipe"]["n"], t["recipe"]["seed"]) for t in trials] == [
        (6, 0),
        (6, 1),
        (9, 0),
        (9, 1),
    ]
    assert [t["distance"] for t in trials] == [
        solve(generate(**t["recipe"])).distance for t in trials
    ]
    lines = "".join(trial["csv"] for trial in trials).splitlines()
    assert [line.split(",")[1] for line in lines] == ["n", "6", "6", "9", "9"]
