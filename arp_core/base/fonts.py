"""Finding fonts for the letters that matplotlib's own font lacks, such as Chinese or Japanese."""

from contextlib import suppress

# What loading a damaged, missing or bitmap-only font raises.
_FONT_ERRORS = (OSError, RuntimeError, ValueError)


def font_families(text: str) -> list[str]:
    """Return the user's font families, and then the installed ones that the text still needs."""
    from matplotlib import rcParams
    from matplotlib.font_manager import FontProperties, findfont

    families: list[str] = list(rcParams["font.family"])
    missing = set(text)
    for family in families:
        missing -= _letters_in(findfont(FontProperties(family=[family])), missing)
    if not missing:
        return families
    offers = {family: _letters_in(path, missing) for family, path in _installed_fonts().items()}
    while any(letters & missing for letters in offers.values()):
        best = max(offers, key=lambda family: len(offers[family] & missing))
        families.append(best)
        missing -= offers[best]
    return families


def _installed_fonts() -> dict[str, str]:
    """Return a file for each family, regular ones first."""
    from matplotlib.font_manager import findSystemFonts, fontManager

    # matplotlib lists the fonts once, and never notices one that is installed later.
    for path in set(findSystemFonts()) - {font.fname for font in fontManager.ttflist}:
        with suppress(*_FONT_ERRORS):
            fontManager.addfont(path)
    files: dict[str, str] = {}
    for font in sorted(fontManager.ttflist, key=lambda font: (font.weight != 400, font.name)):
        # The Last Resort font claims every letter, and draws a box for each.
        is_placeholder = "lastresort" in font.name.lower().replace(" ", "")
        if font.style == "normal" and not is_placeholder:
            files.setdefault(font.name, font.fname)
    return files


def _letters_in(path: str, letters: set[str]) -> set[str]:
    from matplotlib.font_manager import get_font

    try:
        font = get_font(path)
    except _FONT_ERRORS:
        return set()
    return {letter for letter in letters if font.get_char_index(ord(letter))}
