"""The manual's names are the code's."""

import re

import pytest

from arp_core import verify
from tests.samples import ROOT


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


PLACES = re.findall(r"\| `([\w/.]+)`(?:: `(\w+)`)? \|$", page("glossary.md"), re.MULTILINE)


@pytest.mark.parametrize(("path", "name"), PLACES)
def test_a_word_is_where_the_glossary_says(path, name):
    place = ROOT / "arp_core" / path
    assert place.exists()
    if name:
        assert re.search(rf"\b{name}\b", place.read_text(encoding="utf-8"))


def test_the_glossary_has_the_words_that_the_method_defines():
    words = " ".join(re.findall(r"^\| (.*?) \|", page("glossary.md"), re.MULTILINE))
    defined = re.findall(r"(?<=[a-z,] )\*\*(\w+(?: \w+)?)\*\*", page("method.md"))
    assert len(defined) > 10
    assert [word for word in defined if re.sub("(ed|s)$", "", word) not in words] == []


def test_each_step_of_a_check_is_a_function_of_the_checker():
    steps = re.findall(r"^\d\. \*\*.*?\*\* \(`(\w+)`\)", page("certificates.md"), re.MULTILINE)
    lines = [getattr(verify, step).__code__.co_firstlineno for step in steps]
    assert len(lines) == 7
    assert lines == sorted(lines)
