"""Random fleets, as the real writers export them."""

import csv
import io
import json
import pprint
from dataclasses import dataclass
from random import Random

import numpy as np
import openpyxl
import pandas as pd
import tabulate

from arp_core import Fleet

PLAIN_NAMES = ["Ant", "Bee", "Cat", "Dog", "Héron", "Osprey", "Swift", "Albatross", "B-52"]
NAMES = [
    PLAIN_NAMES,
    [*PLAIN_NAMES[:4], "Red Kite", "Snowy Owl", "Tanker 2", "Big Old Bird", "Boeing 737"],
    [f"Tanker {number}" for number in range(1, 10)],
    [f"Boeing {number}" for number in range(707, 797, 10)],
]
HEADINGS = [
    ("name", "fuel", "rate"),
    ("Plane", "Fuel", "Rate"),
    ("id", "v", "c"),
    ("Plane", "Fuel (kg)", "Rate (kg/km)"),
    ("Aircraft type", "Tank capacity (l)", "Fuel consumption (l/km)"),
    ("Aircraft name", "Fuel on board", "Burn rate"),
    ("call sign", "fuel load [kg]", "fuel per km"),
    ("job", "weight", "processing time"),
    ("name", "fuel_kg", "rate_kg_km"),
    ("Tail number", "Usable fuel, kg", "Fuel flow, kg/h"),
    ("Plane No.", "Total fuel", "Fuel rate"),
]
EXTRAS = {
    "Speed": lambda random: random.randint(700, 900),
    "Top speed (km/h)": lambda random: random.randint(700, 900),
    "Bay": lambda random: random.randint(1, 9),
    "Year built": lambda random: random.randint(1960, 2020),
    "Remarks": lambda random: random.choice(["", "", "old", "needs paint", "2 engines"]),
    "Notes": lambda random: "",
    "Fuel price": lambda random: random.randint(4, 40) / 4,
    "Home base": lambda random: random.choice(["Oslo", "New York"]),
    "Active": lambda random: random.random() < 0.5,
    "Pilot": lambda random: random.choice(["", "Ann", "Bo Li"]),
}


@dataclass
class Table:
    fleet: Fleet
    # The heading of the fuel, of the rate, and of the names if the table has them.
    chosen: dict
    headings: list
    rows: list

    @property
    def frame(self):
        return pd.DataFrame(self.rows, columns=self.headings)

    @property
    def columns(self):
        return dict(zip(self.headings, map(list, zip(*self.rows, strict=True)), strict=True))

    @property
    def records(self):
        return [dict(zip(self.headings, row, strict=True)) for row in self.rows]

    @property
    def pairs(self):
        return np.array([self.fleet.fuel, self.fleet.rate], dtype=float).T


def random_table(seed):
    random = Random(seed)
    n = random.randint(2, 8)

    def numbers(top):
        step = random.choice([1, 1, 2, 4])
        values = [random.randint(1, top * step) for _ in range(n)]
        return values if step == 1 else [value / step for value in values]

    fuel, rate = numbers(random.choice([9, 900, 9000])), numbers(random.choice([9, 200]))
    pool = random.choice(NAMES)
    names = pool[:n] if random.random() < 0.5 else random.sample(pool, n)
    has_names = random.random() < 0.8
    chosen = dict(zip(("name", "fuel", "rate"), random.choice(HEADINGS), strict=True))
    columns = list(zip(chosen.values(), (names, fuel, rate), strict=True))
    if not has_names:
        del chosen["name"], columns[0]
    for heading in random.sample(sorted(EXTRAS), random.choice([0, 0, 1, 1, 2])):
        columns.append((heading, [EXTRAS[heading](random) for _ in range(n)]))
    if random.random() < 0.4:
        random.shuffle(columns)
    headings, cells = zip(*columns, strict=True)
    rows = list(map(list, zip(*cells, strict=True)))
    return Table(Fleet.of(fuel, rate, names), chosen, list(headings), rows)


def with_summary(table, seed):
    """Return the table with a closing row of sums or averages, under a label that no list holds."""
    random = Random(seed)
    label = random.choice(["Overall", "Yhteensä", "Kokku", "All", "Jumla", "Összesen"])
    figure = random.choice([sum, sum, sum, lambda values: round(sum(values) / len(values), 2)])
    row = [
        label
        if heading == table.chosen.get("name")
        else figure(cells)
        if all(type(cell) in (int, float) for cell in cells)
        else cells[0]
        for heading, cells in table.columns.items()
    ]
    return Table(table.fleet, table.chosen, table.headings, [*table.rows, row])


def _csv(table, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows([table.headings, *table.rows])
    return text.getvalue()


def _savetxt(table, **options):
    text = io.StringIO()
    np.savetxt(text, table.pairs, **options)
    return text.getvalue()


def workbook(*sheets):
    """Return an .xlsx file of sheets, each a title and its rows."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets:
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def _to_excel(table):
    file = io.BytesIO()
    table.frame.to_excel(file, startrow=2, startcol=1)
    return file.getvalue()


def _collapsed(text):
    """Leave one space between words, as copying from a PDF does."""
    return "\n".join(" ".join(line.split()) for line in text.splitlines())


_STYLES = (
    "plain simple github grid fancy_grid rounded_outline pipe orgtbl presto pretty psql rst jira"
    " tsv html latex latex_booktabs"
)
WRITERS = {
    "frame": lambda table: table.frame,
    "to_csv": lambda table: table.frame.to_csv(),
    "to_csv, no index": lambda table: table.frame.to_csv(index=False),
    "to_csv, no index label": lambda table: table.frame.to_csv(index_label=False),
    "to_csv, decimal commas": lambda table: table.frame.to_csv(sep=";", decimal=","),
    "to_csv, spaces": lambda table: table.frame.to_csv(sep=" ", index=False),
    "to_csv, spaces and index": lambda table: table.frame.to_csv(sep=" "),
    "to_string": lambda table: table.frame.to_string(),
    "to_string, no index": lambda table: table.frame.to_string(index=False),
    "to_string, sorted index": lambda table: table.frame.set_axis(
        range(3 * len(table.rows), 0, -3)
    ).to_string(),
    "to_string, named index": lambda table: table.frame.set_index(table.headings[0]).to_string(),
    "to_string, turned": lambda table: table.frame.T.to_string(),
    "to_string, from a PDF": lambda table: _collapsed(table.frame.to_string()),
    "to_html": lambda table: table.frame.to_html(),
    "to_markdown": lambda table: table.frame.to_markdown(),
    "to_excel": _to_excel,
    "to_dict": lambda table: str(table.frame.to_dict()),
    "JSON lines": lambda table: table.frame.to_json(orient="records", lines=True),
    **{
        f"to_json, {orient}": lambda table, orient=orient: table.frame.to_json(orient=orient)
        for orient in ("columns", "index", "records", "split", "table")
    },
    **{
        f"tabulate, {style}": lambda table, style=style: tabulate.tabulate(
            table.rows, table.headings, style, showindex=len(table.rows) % 3 == 0
        )
        for style in _STYLES.split()
    },
    "from a PDF": lambda table: _collapsed(tabulate.tabulate(table.rows, table.headings, "plain")),
    "wide gaps": lambda table: "\n".join(
        "   ".join(map(str, row)) for row in [table.headings, *table.rows]
    ),
    "csv": _csv,
    "csv, tabs": lambda table: _csv(table, dialect="excel-tab"),
    "csv, quoted": lambda table: _csv(table, quoting=csv.QUOTE_ALL),
    "openpyxl": lambda table: workbook(("Fleet", [table.headings, *table.rows])),
    "json": lambda table: json.dumps({"fleet": table.records}, indent=2),
    "json, columns": lambda table: json.dumps(table.columns),
    "pprint": lambda table: pprint.pformat(table.records),
    "pprint, columns": lambda table: pprint.pformat(table.columns),
    "pprint, tuples": lambda table: pprint.pformat(list(map(tuple, [table.headings, *table.rows]))),
}
# These write the fuel and the rates alone.
NUMBER_WRITERS = {
    "savetxt": _savetxt,
    "savetxt, header": lambda table: _savetxt(table, header="fuel rate", fmt="%8.2f"),
    "savetxt, commas": lambda table: _savetxt(table, header="v c", delimiter=",", fmt="%g"),
    "savetxt, count": lambda table: _savetxt(table, header=str(len(table.rows)), comments=""),
    "array": lambda table: str(table.pairs),
    "array, repr": lambda table: repr(table.pairs),
    "array, scalars": lambda table: "v = {}\nc = {}".format(*map(list, table.pairs.T)),
    "to_json, values": lambda table: pd.DataFrame(table.pairs).to_json(orient="values"),
    "to_csv, default header": lambda table: pd.DataFrame(table.pairs).to_csv(),
    "to_string, default header": lambda table: pd.DataFrame(table.pairs).to_string(),
}
