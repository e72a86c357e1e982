import pytest
from playwright.sync_api import expect

from arp_core import generate, solve, to_link
from tests.e2e.app import HARD, wait_until


def test_a_server_that_sends_code_as_plain_text(app, host):
    host.only_type = "text/plain"
    app.open().shows(count=4)
    expect(app.page.locator(".picture svg")).to_be_visible()
    # Only the offline copy needs the right type.
    app.problems = [problem for problem in app.problems if "unsupported MIME type" not in problem]


@pytest.mark.parametrize(
    ("fault", "name", "words"),
    [
        ("missing", "pyodide.asm.wasm", "404"),
        ("missing", "worker.js", "404"),
        ("garbled", "python_stdlib.zip", "damaged"),
    ],
)
def test_a_runtime_file_that_fails_gets_a_message_and_retry(app, host, fault, name, words):
    setattr(host, fault, name)
    app.open("#fuel=9&rate=2", "error")
    expect(app["error"]).to_contain_text(name)
    expect(app["error"]).to_contain_text(words)
    setattr(host, fault, None)
    app.button("Retry").click()
    app.shows(distance=4.5, status="optimal")


def test_retry_fills_the_claims_and_the_tables_that_python_failed(app, host):
    host.held = host.missing = "pyodide.asm.wasm"
    app.open("#fuel=9&rate=2&view=paper", "loading")
    expect(app.page.get_by_text("Computing the evidence")).to_be_visible()
    host.release.set()
    expect(app["job-failure"]).to_contain_text("404")
    host.missing = None
    app.button("Retry").click()
    expect(app["claims"]).to_contain_text("43,758")
    expect(app.page.get_by_role("region", name="Table 2")).to_contain_text("8,371")
    expect(app["job-failure"]).to_have_count(0)


def test_a_browser_without_webassembly_is_told_what_to_do(app):
    app.page.add_init_script("delete self.WebAssembly")
    app.open(status="error").shows(order="0,1,3,4,2")
    expect(app["error"]).to_contain_text("needs WebAssembly")
    expect(app["error"]).to_contain_text("open the link in a current")
    expect(app["error"]).not_to_contain_text("ReferenceError")


def test_missing_charts_leave_the_answer_standing(app, host):
    host.missing = "charts.js"
    app.open().view("count")
    expect(app.button("Load the charts again")).to_be_visible()
    host.missing = None
    app.button("Load the charts again").click()
    expect(app.page.locator(".chart svg")).to_be_visible()


def test_stop_while_python_is_starting(app, host):
    host.held = ".wasm"
    app.open("#fuel=9&rate=2", "loading")["stop"].click()
    app.wait("idle")
    host.release.set()
    expect(app.cell(1, "fuel")).to_have_value("9")
    app.shows(status="idle", distance="")["solve"].click()
    app.shows(distance=4.5)


def test_reports_cannot_queue_up_and_stop_needs_no_isolation(ready):
    ready.hold(when="(report, count) => count >= 20").open(HARD, "running")
    assert ready.page.evaluate("crossOriginIsolated") is False
    ready.page.evaluate("probe.slices = {}")
    wait_until(ready.page, "probe.slices.solve >= 30")
    ready["stop"].click()
    ready.wait("feasible").expect_at_rest("solve")
    assert ready.page.evaluate("probe.mostWaiting") <= 4


def test_the_largest_fleet_is_solved_shown_and_editable(app):
    fleet = generate("uniform", 100_000)
    app.page.goto(app.url + to_link(fleet))
    expected = solve(fleet, time_limit=None)
    app.shows(status="optimal", distance=expected.distance, count=expected.count)
    expect(app["feeder"]).to_contain_text("feeds all")
    app.page.get_by_text("The plan, leg by leg").click()
    expect(app.page.get_by_role("region", name="The plan’s legs")).to_be_visible()
    for view in ("why", "tree", "count", "experiments", "guess"):
        app.view(view)
    expect(app.reveal()["verdict"]).to_contain_text("are the wrong way round")
    app.button("Add a plane").click()
    expect(app.cell(100_001, "name")).to_be_focused()
    assert app.page.locator("tr").count() < 100
    app.cell(100_000, "rate").fill("0")
    expect(app["error"]).to_contain_text("Row 100000")


@pytest.mark.parametrize("death", ["self.close()", "throw new Error('boom')"])
def test_a_dead_worker_is_reported_and_replaced(app, death):
    app.open(to_link(generate("example-1", 12)))
    app.page.workers[0].evaluate(f"setTimeout(() => {{ {death} }})")
    expect(app["error"]).to_contain_text("stopped working")
    expect(app.cell(2, "fuel")).to_have_value("69/11")
    app.shows(count=399).button("Retry").click()
    app.shows(count=399, status="optimal").view("guess")
    app.problems = [problem for problem in app.problems if "boom" not in problem]


def test_the_policy_blocks_injected_code(app):
    app.open().page.evaluate(
        """const script = document.createElement("script");
           script.text = "window.ran = 1";
           document.body.append(script);"""
    )
    assert app.page.evaluate("window.ran") is None
    assert "Content Security Policy" in app.problems.pop()
