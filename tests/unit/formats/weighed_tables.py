"""Random tables for both errors of a doubt: clean ones, and ones that hide another fleet."""

from fractions import Fraction
from random import Random
from statistics import mean, pstdev, stdev, variance
from string import ascii_uppercase

NAMES = ["Auk", "Tern", "Skua", "Kite", "Owl", "Swan", "Rook", "Wren", "Red Fox", "B-52", "Max"]
TITLES = ["Fuel data", "Our fleet", "Exercise 3", "Airplane refueling problem", "Tanker fuel"]
TITLES += ["Burn rates, spring 2024", "Fuel and burn rates", "Ferry flight, May 3, 2024"]
HEADERS = [
    ["name", "fuel", "rate"],
    ["Plane", "Fuel", "Rate"],
    ["Aircraft", "Tank", "Burn"],
    ["Aircraft", "Capacity", "Consumption"],
    ["Type", "Fuel (kg)", "Burn rate (kg/km)"],
    ["id", "v", "c"],
]
LABELS = ["Overall", "All planes", "Kaikki", "Fleet", "X", "Together", "Toplam", "Wing 7"]


def _text(rows, delimiter):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


def _exact(planes):
    return [(Fraction(str(fuel)), Fraction(str(rate))) for fuel, rate in planes]


def _uneven(random, n):
    return [(random.randint(200, 4000), random.randint(2, 19)) for _ in range(n)]


def _round(random, n):
    step = random.choice([1, 5, 10, 50, 100, 1000])
    return [(step * random.randint(1, 10), random.randint(1, 5)) for _ in range(n)]


def _favourite(random, n):
    tanks = [10, 20, 25, 50, 100, 150, 200, 250, 500, 1000]
    return [(random.choice(tanks), random.choice([1, 2, 3, 4, 5, 10])) for _ in range(n)]


def _progression(random, n):
    step, rate_step = random.choice([1, 2, 10, 20, 25, 100, 150]), random.choice([1, 1, 2, 5])
    first, first_rate = random.choice([1, 1, 2, 4]), random.choice([1, 1, 2])
    planes = [((first + at) * step, (first_rate + at) * rate_step) for at in range(n)]
    doubling = [(step * 2**at, rate) for at, (_, rate) in enumerate(planes)]
    return random.choice([planes, planes, planes[::-1], random.sample(planes, n), doubling])


def _equal_rates(random, n):
    rate = random.randint(1, 5)
    return [(fuel, rate) for fuel, _ in random.choice([_round, _progression, _uneven])(random, n)]


def _twins(random, n):
    kinds = random.choice([_round, _uneven, _progression])(random, random.randint(1, 3))
    kinds += [(2 * kinds[0][0], 2 * kinds[0][1])] * random.randint(0, 1)
    planes = random.choices(kinds, k=n)
    return random.choice([planes, sorted(planes), (kinds * n)[:n]])


def _three_decimals(random, n):
    return [(f"{random.uniform(1, 20):.3f}", random.randint(1, 12)) for _ in range(n)]


def _names(random, n):
    stem = random.choice(["Plane ", "P", "Tanker "])
    numbered = [f"{stem}{at + 1}" for at in range(n)]
    return random.choice([list(ascii_uppercase[:n]), numbered, random.sample(NAMES, n)])


def clean_table(seed):
    """Return a table as somebody types it to try the solver, and its planes."""
    random = Random(seed)
    n = random.randint(2, 9)
    numbers = [_round, _favourite, _progression, _equal_rates, _twins, _three_decimals, _uneven]
    planes = random.choice(numbers)(random, n)
    name, fuel, rate = random.choice(HEADERS)
    columns = [[fuel, *(x for x, _ in planes)], [rate, *(x for _, x in planes)]]
    if random.random() < 0.75:
        columns.insert(0, [name, *_names(random, n)])
    has_header = random.random() < 0.8
    if has_header and random.random() < 0.2:
        columns.insert(0, [random.choice(["", "#", "No.", "Nr", "i"]), *range(1, n + 1)])
    if has_header and random.random() < 0.2:
        columns.append(["Engines", *random.choices([1, 2, 2, 4], k=n)])
    rows = list(zip(*columns, strict=True))[not has_header :]
    if random.random() < 0.25:
        rows.insert(0, [random.choice(TITLES), *[""] * random.choice([0, len(columns) - 1])])
    return _text(rows, random.choice([",", ",", ", ", "\t"])), _exact(planes)


def _with_row(figure):
    def way(random, rows):
        numbers = list(zip(*rows[1:], strict=True))[1:]
        return [*rows, [random.choice(LABELS), *(round(figure(x), 2) for x in numbers)]]

    return way


def _with_column(random, rows, heading, cells):
    at = random.randint(0, 3)
    return [[*x[:at], cell, *x[at:]] for x, cell in zip(rows, [heading, *cells], strict=True)]


def _sum_anywhere(random, rows):
    *rows, total = _with_row(sum)(random, rows)
    rows.insert(random.randint(1, len(rows)), total)
    return rows


def _fuel_on_board(random, rows):
    cells = [round(random.uniform(0.5, 1) * row[1], random.choice([0, 0, 1])) for row in rows[1:]]
    return _with_column(random, rows, random.choice(["Quantity", "Qty"]), [f"{x:g}" for x in cells])


def _counter(random, rows):
    n = len(rows) - 1
    cells = random.choice([range(1, n + 1), range(n, 0, -1), range(n), [n] * n])
    heading = random.choice(["Count", "n_planes", "Number of planes", "Aircraft count"])
    return _with_column(random, rows, heading, cells)


def _price_as_rate(random, rows):
    heading = random.choice(["GPH", "L/hr", "Gallons/h", "Thirst", "FF"])
    price = random.choice(["Hourly rate", "Rental rate", "Day rate", "Rate ($/h)"])
    priced = [[name, fuel, random.randint(90, 900)] for name, fuel, _ in rows[1:]]
    header = [rows[0][0], "Fuel", price]
    return _with_column(random, [header, *priced], heading, [row[2] for row in rows[1:]])


def _seats_as_fuel(random, rows):
    heading = random.choice(["Gas", "Avgas", "Jet A", "Kerosene", "Litres", "Petrol (US)"])
    seated = [[name, random.randint(2, 90), rate] for name, _, rate in rows[1:]]
    header = [rows[0][0], random.choice(["Capacity", "Max capacity", "Seating capacity"]), "Burn"]
    return _with_column(random, [header, *seated], heading, [row[1] for row in rows[1:]])


def _side_by_side(random, rows):
    suffix = random.choice([".1", " 2", "_b", ""])
    left, right = rows[1::2], [*rows[2::2], ["", "", ""]]
    header = [*rows[0], *(heading + suffix for heading in rows[0])]
    return [header, *([*a, *b] for a, b in zip(left, right, strict=False))]


def _stacked(random, rows):
    again = [[row[0], *plane] for row, plane in zip(rows[1:], _uneven(random, 3), strict=False)]
    return [*rows, *random.choice([[], [[]], [["", "", ""]]]), rows[0], *again]


def _typed_beside_a_paste(random, rows):
    form = random.choice(["{}, {}, {}", "{} {} {}", "{}; {}; {}", "{}: {} kg, {} kg/km"])
    if random.random() < 0.5:
        return [*rows[:-1], *random.choice([[], [[]]]), [form.format(*rows[-1])]]
    return [[form.format(*rows[1])], *rows[:1] * random.randint(0, 1), *rows[2:]]


def _one_column(random, rows):
    start, heading = random.randint(0, 1), random.choice(["fuel", "Tank", "Gas", "x"])
    return [["", heading], *([at, row[1]] for at, row in enumerate(rows[1:], start))]


def _quantities(random, rows):
    n = len(rows) - 1
    repeated = random.choices(range(2, 7), k=n - 1)
    cells = random.choice([[*repeated, repeated[0]], range(n, 0, -1)])
    headings = ["#", "No.", "Nr", "Number", "Quantity available", "Qty on hand", "No. in service"]
    return _with_column(random, rows, random.choice(headings), cells)


# In each of these, to read one plane a row from the first columns that fit is to be wrong.
WAYS = {
    "a sum": _with_row(sum),
    "a sum anywhere": _sum_anywhere,
    "an average": _with_row(mean),
    "a count": _with_row(len),
    "a deviation": _with_row(stdev),
    "a population's deviation": _with_row(pstdev),
    "a variance": _with_row(variance),
    "fuel on board": _fuel_on_board,
    "a counter": _counter,
    "a price": _price_as_rate,
    "seats": _seats_as_fuel,
    "side by side": _side_by_side,
    "stacked": _stacked,
    "typed beside a paste": _typed_beside_a_paste,
    "one column": _one_column,
    "quantities": _quantities,
}


def tricky_table(way, seed):
    """Return a table that is easily misread, and its planes if it has one row for each."""
    random = Random(f"{way} {seed}")
    n = random.randint(3, 9)
    planes = _uneven(random, n)
    rows = [[name, *plane] for name, plane in zip(_names(random, n), planes, strict=True)]
    rows = WAYS[way](random, [random.choice(HEADERS), *rows])
    delimiter = "\t" if way == "typed beside a paste" else random.choice(",;\t")
    return _text(rows, delimiter), None if way == "quantities" else _exact(planes)
