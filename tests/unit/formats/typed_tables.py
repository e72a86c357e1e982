"""Random small tables as people type them: titles, comments, footers and mixed number formats.

Each release's reader was run on these, and released_readings.jsonl freezes a sample of what one
of them read rightly. To compare two checkouts afresh, read the same seeds with each.
"""

from fractions import Fraction
from random import Random

TITLES = [
    "Airplane refueling problem",
    "Airplane refueling",
    "Aircraft of squadron 7",
    "Fuel and burn rates",
    "Fuel and rate",
    "Burn rate and fuel of each plane",
    "Fuel data, exercise 3",
    "Burn rates, spring 2024",
    "Fuel, rate, and names",
    "Tank sizes",
    "Consumption",
    "Exercise 3",
    "Table 2: The fleet",
    "Planes for the ferry flight",
    "Name of the fleet: Blue",
    "Fuel in kg; rate in kg per km",
    "Fuel: kg",
    "Fleet    2024",
    "My fleet (draft)",
    "[draft] fleet",
    "Model answer (part 2)",
    "Flotte für die Übung",
    "n = 4",
    "Total fuel: 190\nMean rate: 3",
    "Source: hangar | page 2",
    "2024",
]
COMMENTS = [
    "fuel and rate",
    "fuel, rate",
    "fuel rate",
    "v c",
    "rate is per km, fuel in kg",
    "columns: fuel, rate",
    "tank and burn of each plane",
    "name fuel rate",
    "generated on 2024-02-05",
    "2 more rows to come",
    "seed 7, size 4",
    "rate 2 was wrong",
    "fuel: 40",
    "...",
    "old: 12 3",
    "v = [4, 6]",
]
FOOTERS = [
    "Source: the hangar",
    "Exported on Monday",
    "Fuel is in kg and the rate in kg per km",
    "Total fuel: 190\nTotal rate: 9",
    "End",
    "...",
    "(4 rows)",
    "Page 1 of 1",
    "Note: see table 2",
    "Name: fleet, dtype: object",
]
HEADINGS = [
    ("name", "fuel", "rate"),
    ("Plane", "Fuel", "Rate"),
    ("id", "v", "c"),
    ("Aircraft", "Tank", "Burn"),
    ("Plane", "Fuel (kg)", "Rate (kg/km)"),
    ("Aircraft type", "Tank capacity", "Fuel consumption"),
    ("Flugzeug", "Tankinhalt", "Verbrauch"),
    ("name", "fuel_kg", "burn_rate"),
    ("Bird", "capacity", "usage"),
]
SECOND_LINES = [("", "kg", "kg/km"), ("", "(l)", "(l/km)"), ("i", "v", "c"), ("-", "t", "-")]
NAMES = [
    ["A", "B", "C", "D", "E", "F"],
    ["Ant", "Bee", "Cat", "Dog", "Héron", "B-52"],
    ["Red Kite", "Owl", "Big Old Bird", "Swift", "Snowy Owl", "Tern"],
    ["Tanker 1", "Tanker 2", "Tanker 3", "Tanker 4", "Tanker 5", "Tanker 6"],
    ["KC-135", "Boeing 707", "Voyager", "A330 MRTT", "Il-78", "Tanker 2"],
    ["707", "737", "747", "320", "330", "380"],
    ["#1", "#2", "#3", "#4", "#5", "#6"],
]
EXTRAS = {
    "Speed": ["820", "790", "845"],
    "Base": ["Oslo", "Rome"],
    "Remarks": ["old", "new", "2nd", ""],
    "Notes": ["1", "2", "7"],
    "No.": ["12", "7", "31", "2"],
    "Crew": ["2", "3"],
}


def _plain(number):
    return f"{float(number):g}"


NUMBER_FORMATS = [
    *[_plain] * 6,
    str,
    lambda number: f"{float(number):.2f}",
    lambda number: f"{float(number):.3f}",
    lambda number: f"{float(number):.3f}" if number.denominator > 1 else str(number),
    lambda number: f"{float(number):.6e}",
    lambda number: f"{float(number):,g}",
    lambda number: _plain(number).replace(".", ","),
    lambda number: f"{float(number):,g}".translate(str.maketrans(",.", ".,")),
    lambda number: f"{_plain(number)} kg",
]


def _joined(rows, random):
    separator = random.choice([",", ",", ", ", ";", "\t", " ", " ", "   ", "|", "<", ">"])
    if separator in "<>":
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        gap = random.choice([" ", "  "])
        return [
            gap.join(f"{cell:{separator}{width}}" for cell, width in zip(row, widths, strict=True))
            for row in rows
        ]
    if "," in separator:
        rows = [[f'"{cell}"' if "," in cell else cell for cell in row] for row in rows]
    return [separator.join(row) for row in rows]


def _columns(random, planes):
    """Return each column as its heading, the heading's second line, and its cells."""
    n, headings, second = len(planes), random.choice(HEADINGS), random.choice(SECOND_LINES)
    spell = random.choice(NUMBER_FORMATS)
    spell_rate = random.choice([spell, spell, _plain])
    columns = [
        (headings[1], second[1], [spell(fuel) for fuel, _ in planes]),
        (headings[2], second[2], [spell_rate(rate) for _, rate in planes]),
    ]
    if random.random() < 0.15:
        columns.reverse()
    if random.random() < 0.55:
        name_column = (headings[0], second[0], random.choice(NAMES)[:n])
        columns.insert(random.choice([0, 0, 0, 2]), name_column)
    if random.random() < 0.25:
        start, dot = random.choice([0, 1, 1]), random.choice(["", "", "."])
        labels = [f"{start + row}{dot}" for row in range(n)]
        columns.insert(0, (random.choice(["", "#", "i", "No"]), "", labels))
    if random.random() < 0.2:
        heading = random.choice(sorted(EXTRAS))
        columns.append((heading, "", random.choices(EXTRAS[heading], k=n)))
    return columns


def typed_table(seed):
    """Return a table's text, and the (fuel, rate) pairs that its writer meant."""
    random = Random(seed)
    fuel_step, rate_step = random.choice([1, 1, 4]), random.choice([1, 1, 4])
    top = random.choice([90, 900, 9000])
    planes = [
        (
            Fraction(random.randint(1, top * fuel_step), fuel_step),
            Fraction(random.randint(1, 20 * rate_step), rate_step),
        )
        for _ in range(random.randint(1, 6))
    ]
    headings, second, cells = zip(*_columns(random, planes), strict=True)
    head = random.choice([[], [], [headings], [headings], [headings], [headings, second]])
    lines = _joined([*head, *zip(*cells, strict=True)], random)
    sign = random.choice(["# ", "# ", "#", "% ", "// "])
    if head and random.random() < 0.15:
        lines[0] = sign + lines[0].lstrip()
    if random.random() < 0.1:
        lines[-1] += f" {sign}checked"
    if random.random() < 0.35:
        at = random.choice([0, 0, 0, len(head), len(lines)])
        lines.insert(at, sign + random.choice(COMMENTS))
    if random.random() < 0.4:
        lines.insert(0, random.choice(TITLES) + random.choice(["", "", "\n"]))
    if random.random() < 0.2:
        lines.append(random.choice(["", "\n", "\n"]) + random.choice(FOOTERS))
    return "\n".join(lines) + "\n", planes
