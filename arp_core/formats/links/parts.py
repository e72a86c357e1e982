"""A link taken apart, after undoing what mail and chat programs do to it."""

import re
from typing import NamedTuple
from urllib.parse import unquote

# Full stops, brackets and quotes that a sentence leaves stuck to a link.
_STRAY_MARKS = " \t\n.,;:!?)]}>\"'*`…”’»。"
_OPENERS = dict(zip(")]}>\"'*`”’»", "([{<\"'*`“‘«", strict=True))
# No name within the limits is this long, even with every character escaped.
_LONGEST_NAME = 3000
_TYPED = r"(?:fuel|rate|names?)"
_OPTION = r"(?:amp;)?(view|step|guess|hide|embed)="
# The # before a fleet: as it is, escaped once or more, or starred by a mail scanner.
_MARK = re.compile(rf"(?:#|%((?:25){{0,3}})23|\*)(?=v\d{{1,9}}\.|{_TYPED}(?:=|%(?:25)*3[Dd]))")
# A JSON object is no link, even if it holds one.
_LINK = re.compile(
    r"\s*+(?!\{\s*+\")[<(\[\"']?(?:(?:https?|file)://\S"
    rf"|[^\s#,;]{{0,2000}}(?:#|%23)(?:v\d{{1,9}}(?:\.|\s*$)|{_TYPED}=))"
)
_IS_TYPED = re.compile(r"[^.?&]{0,19}=")
_OPTIONS = re.compile(rf"&{_OPTION}([^&?]*)")
_REDIRECTS_OWN = re.compile(rf"&(?!{_OPTION})")
_TRACKING = re.compile(r"[?&](?:amp;)?(?:utm_\w+|mc_\w+|_hs\w+|\w{1,6}clid|igshid)=[^&?]*")


class LinkParts(NamedTuple):
    """`fleet` is the fragment's first part, without the #. `options` follow it as &key=value."""

    fleet: str
    is_typed: bool
    options: dict[str, str]


def looks_like_link(text: str) -> bool:
    return bool(_LINK.match(text))


def parts_of(link: str) -> LinkParts:
    """Split a link, or its fragment from the # on.

    >>> parts_of("https://example.org/%23fuel=4&rate=2&hide=1?utm_source=mail")
    LinkParts(fleet='fuel=4&rate=2', is_typed=True, options={'hide': '1'})
    """
    fragment = _fragment_of(link)
    is_typed = bool(_IS_TYPED.match(fragment))
    if not is_typed:
        # A mail program may have wrapped the link over several lines.
        fragment = re.sub(r"(?:\s|%20|%0A)+", "", fragment[:-40] + unquote(fragment[-40:]))
    fragment = _without_stray_marks(_TRACKING.sub("", fragment))
    options = dict(_OPTIONS.findall(fragment))
    fleet = _OPTIONS.sub("", fragment) if is_typed else re.split("[?&]", fragment, maxsplit=1)[0]
    return LinkParts(_without_stray_marks(fleet), is_typed, options)


def _without_stray_marks(fragment: str) -> str:
    """Strip the closing marks, but for those that close something in the last name.

    >>> _without_stray_marks("name=Owl,Kite%20(2)).")
    'name=Owl,Kite%20(2)'
    """
    bare = fragment.rstrip(_STRAY_MARKS)
    name, kept = unquote(re.split("[,&]", bare[-_LONGEST_NAME:])[-1]), len(bare)
    for end, mark in enumerate(fragment[kept : kept + _LONGEST_NAME], kept + 1):
        if mark in _OPENERS and _is_open(name, mark):
            kept = end
        name += mark
    return fragment[:kept]


def _is_open(name: str, closer: str) -> bool:
    opener = _OPENERS[closer]
    if opener != closer:
        return name.count(opener) > name.count(closer)
    # A quote opens at the start of a word. The one in O'Neil does not.
    return bool(re.search(rf"(?<!\w){re.escape(opener)}\w[^{re.escape(opener)}]*$", name))


def _fragment_of(link: str) -> str:
    mark = _MARK.search(link)
    if not mark:
        return link.partition("#")[2]
    fragment = link[mark.end() :]
    if mark[0] == "*":
        return fragment.partition("__;")[0]
    if mark[0] == "#" or _IS_TYPED.match(fragment):
        return fragment
    # The link is one value in the query of a redirect, escaped once for each redirect.
    for _ in range(len(mark[1]) // 2 + 1):
        fragment = unquote(_REDIRECTS_OWN.split(fragment, maxsplit=1)[0])
    return fragment
