from dataclasses import replace
from urllib.parse import quote

import pytest

from arp_core import Fleet, FleetError, generate, read_fleet, to_csv, to_link
from arp_core.families import FAMILIES
from arp_core.formats.links.options import LinkOptions, options_text, read_options
from tests.frozen import FAMILY_DIGESTS, LINKS, STEP_LINKS, digest_of
from tests.samples import CLEAN


@pytest.mark.parametrize("link", LINKS)
def test_a_released_link_keeps_its_meaning(link):
    assert [list(map(str, plane)) for plane in read_fleet(link)] == LINKS[link]


@pytest.mark.parametrize("link", FAMILY_DIGESTS)
def test_a_family_never_changes(link):
    fleet = read_fleet(link)
    assert digest_of(to_csv(fleet)) == FAMILY_DIGESTS[link]
    assert to_link(fleet) == link


def test_every_family_is_frozen():
    frozen = {link.split(".")[2] for link in FAMILY_DIGESTS}
    assert frozen == set(FAMILIES), "run `python -m tests.freeze FAMILY`"


@pytest.mark.parametrize("fleet", [CLEAN, generate("lognormal", 12, seed=34, sigma=0.25)])
def test_a_cut_or_altered_link_never_gives_a_fleet(fleet):
    link = to_link(fleet, "https://example.org/arp/")
    for at in range(link.index("#"), len(link)):
        altered = link[:at] + ("1" if link[at] != "1" else "2") + link[at + 1 :]
        for damaged in (link[:at], altered):
            with pytest.raises(FleetError, match="link"):
                read_fleet(damaged)


@pytest.mark.parametrize("template", ["{}.", "({}),", "<{}>", " {}\n", "{}%22", "{}!?"])
def test_stray_marks_are_ignored(template):
    assert read_fleet(template.format(to_link(CLEAN, "https://example.org/#old"))) == CLEAN


@pytest.mark.parametrize(
    "name",
    ["Kite (2)", "Kite [a(2)]", "{Kite}", "<Kite>", 'Kite "Red"', "'Kite'", "«Kite»", "O'Neil"],
)
@pytest.mark.parametrize("template", ["{}", "{}.", "({}),", "<{}>", "'{}'", '"{}"', "{}&hide=1)"])
def test_a_mark_that_closes_something_belongs_to_the_name(name, template):
    for typed in (name.replace(" ", "%20"), quote(name[:-1]) + name[-1]):
        link = template.format(f"#fuel=1,2&rate=3,4&name=Owl%20(,{typed}")
        assert read_fleet(link).names == ("Owl (", name)


def test_a_link_wrapped_by_mail_opens():
    link = to_link(CLEAN)
    assert read_fleet(f"{link[:60]}\n{link[60:]}") == CLEAN


def test_a_newer_link_says_so():
    with pytest.raises(FleetError, match="newer release"):
        read_fleet("#v2.anything")


def test_a_typed_link_may_be_escaped_or_end_a_sentence():
    expected = Fleet.of([4, "69/11"], [2, 3000])
    assert read_fleet("https://example.org/#rate=2,3e+3&fuel=4%2C69%2F11.") == expected


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("#fuel=4,5", "no rate"),
        ("#fuel=4,5&rate=2", "2 fuel values but 1 rates"),
        ("#fuel=4,x&rate=2,3", "plane 2 of the link: the fuel"),
        ("#fuel=4&rate=2&rate=3", "twice"),
        ("#fuel=4&rate=2&speed=3", "speed"),
    ],
)
def test_a_mistyped_link_is_explained(link, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(link)


def test_an_edited_copy_of_a_generated_fleet_links_to_itself():
    generated = generate("uniform", 3)
    for change in ({"fuel": generated.fuel[::-1]}, {"names": ("a", "b", "c")}):
        edited = replace(generated, **change)
        assert read_fleet(to_link(edited)) == edited != generated


def redirect(link):
    return f"https://mail.example/go?url={quote(link, safe='')}&data=05%7C01&reserved=0"


MANGLINGS = {
    "tracked after": lambda link: f"{link}?utm_source=mail&utm_medium=a%20b",
    "tracked with &": lambda link: f"{link}&utm_source=mail&fbclid=Iw-_3.",
    "tracked before": lambda link: link.replace("#", "?utm_source=mail#"),
    "escaped mark": lambda link: link.replace("#", "%23"),
    "escaped mark, no scheme": lambda link: link.replace("#", "%23").removeprefix("https://"),
    "escaped and tracked": lambda link: link.replace("#", "%23") + "?utm_source=mail",
    "redirected": redirect,
    "redirected twice": lambda link: redirect(redirect(link)),
    "starred": lambda link: f"https://scan.example/v3/__{link.replace('#', '*')}__;Iw!!a-b$",
    "as HTML": lambda link: link.replace("&", "&amp;"),
}
SITE = "https://example.org/arp/"
TYPED = f"{SITE}#fuel=4,69/11&rate=2,3&name=Red%20Kite,a%2Cb"
LESSON = LinkOptions("guess", [1, 0], is_hidden=True, is_embedded=True)
DIGEST = "0123456789abcdef"


@pytest.mark.parametrize("mangle", MANGLINGS.values(), ids=MANGLINGS)
@pytest.mark.parametrize("link", [TYPED, to_link(read_fleet(TYPED), SITE)], ids=["typed", "v1"])
def test_a_link_opens_after_mail_and_chat_have_changed_it(link, mangle):
    assert read_fleet(mangle(link)) == read_fleet(TYPED)
    with_lesson = mangle(link + options_text(LESSON, DIGEST))
    assert read_fleet(with_lesson) == read_fleet(TYPED)
    assert read_options(with_lesson, DIGEST, 2) == (LESSON, [])


def test_a_link_with_no_lesson_has_the_plain_one():
    assert options_text(LinkOptions(), DIGEST) == ""
    assert read_options(TYPED, DIGEST, 2) == (LinkOptions(), [])


def test_a_cut_or_altered_guess_is_refused_and_the_fleet_opens():
    fleet = read_fleet(TYPED)
    link = to_link(fleet) + options_text(LinkOptions(guess=[1, 0]), DIGEST)
    for at in range(link.index("guess=") + 6, len(link)):
        for damaged in (link[:at], link[:at] + ("1" if link[at] != "1" else "2") + link[at + 1 :]):
            lesson, (refusal,) = read_options(damaged, DIGEST, 2)
            assert (read_fleet(damaged), lesson.guess) == (fleet, None)
            assert "cut short or damaged" in refusal


def test_a_guess_for_another_fleet_and_an_unknown_view_are_refused():
    link = TYPED + options_text(LESSON, "f" * 16).replace("view=guess", "view=map")
    lesson, refusals = read_options(link, DIGEST, 2)
    assert lesson == LinkOptions(is_hidden=True, is_embedded=True)
    assert 'the view "map"' in refusals[0]
    assert "belongs to another fleet" in refusals[1]


@pytest.mark.parametrize("link", STEP_LINKS)
def test_a_link_keeps_its_step(link):
    options, refusals = read_options(link, DIGEST, 2)
    assert ((options.view, options.step), refusals) == (STEP_LINKS[link], [])
    assert link.endswith(options_text(options, DIGEST))


@pytest.mark.parametrize("step", ["0", "-1", "two", "1.5", "9" * 50])
def test_a_step_that_is_none_is_told_and_left_out(step):
    options, (refusal,) = read_options(f"{TYPED}&view=tree&step={step}", DIGEST, 2)
    assert options == LinkOptions("tree")
    assert "counted from 1" in refusal
