import pytest

from arp_core import Fleet, FleetError, generate, read_fleet, to_csv, to_link
from arp_core.families import FAMILIES
from tests.frozen import FAMILY_DIGESTS, LINKS, digest_of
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
    assert {link.split(".")[2] for link in FAMILY_DIGESTS} == set(FAMILIES)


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
