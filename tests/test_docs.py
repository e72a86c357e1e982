"""The manual's commands, fleets and links. Its Python examples run as doctests."""

import doctest
import re
import shlex
import subprocess
import sys

import pytest

import arp_core
from tests.samples import ROOT

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def blocks(page, languages):
    return re.findall(rf"^```(?:{languages})\n(.*?)^```", text_of(page), re.MULTILINE | re.DOTALL)


def run(line, folder):
    """Run `refuel … | refuel … > file` as a shell would, on any platform."""
    pipeline, _, target = line.partition(" > ")
    output = ""
    for step in pipeline.split(" | "):
        program, *arguments = shlex.split(step)
        assert program == "refuel"
        command = [sys.executable, "-m", "arp_core", *arguments]
        output = subprocess.check_output(command, cwd=folder, input=output, encoding="utf-8")
    if target:
        (folder / target).write_text(output, encoding="utf-8")
    return "" if target else output


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console")], ids=lambda page: page.name
)
def test_commands_print_what_is_shown(page, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        line, _, shown = example.partition("\n")
        printed = run(line, tmp_path)
        assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), printed


def test_the_sample_fleets_and_links_open():
    page = ROOT / "docs" / "formats.md"
    samples = blocks(page, "csv|json") + re.findall(r"\| `(#\S+)` \|$", text_of(page), re.MULTILINE)
    assert [len(arp_core.read_fleet(sample)) for sample in samples] == [2, 5, 1, 2, 3, 2]


def test_the_citation_and_the_changelog_have_the_version_of_the_package():
    assert re.search(r"^## (.*)", text_of(ROOT / "CHANGELOG.md"), re.M)[1] == arp_core.__version__
    assert f"\nversion: {arp_core.__version__}\n" in text_of(ROOT / "CITATION.cff")


def test_the_files_that_the_guide_to_the_code_names_exist():
    roots = ["", "arp_core", "arp_core/formats", "arp_core/search", "web/src", "web/src/state"]
    roots += ["web/src/views", "tests", "tests/unit/formats", "arp_core/paper"]
    named = re.findall(r"`([\w/-]+(?:/|\.(?:py|jsx?|jsonl)))`", text_of(ROOT / "docs" / "code.md"))
    assert len(named) > 40
    assert [x for x in named if not any((ROOT / root / x).exists() for root in roots)] == []


def test_every_public_name_is_documented():
    text = text_of(ROOT / "docs" / "library.md")
    assert [name for name in arp_core.__all__ if not re.search(rf"`{name}\b", text)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_cross_references_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE)
            plain = [re.sub(r"[^\w -]", "", heading.lower()) for heading in headings]
            assert anchor in [heading.replace(" ", "-") for heading in plain]
