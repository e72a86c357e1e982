"""build.py's own decisions, with the tools that it would run only noted."""

import runpy
import socket
import sys

import pytest

import build


@pytest.fixture
def commands(monkeypatch):
    def of(*arguments):
        noted = []
        monkeypatch.setattr(build, "install", lambda group: None)
        monkeypatch.setattr(build, "install_site_tools", lambda: None)
        monkeypatch.setattr(build, "run", lambda *words, **options: noted.append(words))
        monkeypatch.setattr(sys, "argv", ["build.py", *arguments])
        build.main()
        return [" ".join(map(str, words)) for words in noted]

    return of


def test_a_quick_run_is_the_whole_run_without_the_site_and_the_slow_tests(commands):
    *steps, every_test = commands("test", "-x")
    *quick_steps, quick_tests = commands("test", "--quick", "-x")
    (site,) = set(steps) - set(quick_steps)
    assert sorted(step.split()[0] for step in quick_steps) == ["mypy", "npm", "npm", "ruff", "ruff"]
    assert "build-site.js" in site
    assert "--ignore" not in every_test
    assert "--ignore=tests/e2e" in quick_tests
    assert every_test.endswith(" -x")
    assert quick_tests.endswith(" -x")


def test_a_failed_check_fails_the_run(monkeypatch):
    def run(tool, *arguments, **options):
        assert "pytest" not in arguments
        if tool == "ruff":
            sys.exit("failed")

    monkeypatch.setattr(build, "install", lambda group: None)
    monkeypatch.setattr(build, "run", run)
    with pytest.raises(SystemExit, match="failed"):
        build.check([], is_quick=True)


def test_only_tests_can_be_quick(commands, capsys):
    with pytest.raises(SystemExit):
        commands("serve", "--quick")
    assert "unknown arguments: --quick" in capsys.readouterr().err


def test_a_busy_port_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other, pytest.raises(SystemExit, match="port"):
        build.serve(tmp_path, other.getsockname()[1], opens=False)


@pytest.mark.parametrize(("platform", "reuses"), [("win32", False), ("linux", True)])
def test_an_address_is_not_reused_on_windows(monkeypatch, platform, reuses):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        server = runpy.run_path(build.__file__)["SiteServer"]
    assert server.allow_reuse_address is reuses
