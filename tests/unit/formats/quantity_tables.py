"""Random tables with a column that is headed like a quantity, and may or may not be one."""

from random import Random

NAMES = ["Auk", "Tern", "Skua", "Kite", "Owl", "Swan", "Rook", "Wren", "Ibis"]
HOW_MANY = ["qty", "Quantity", "copies", "Qty.", "How many"]
MAY_COUNT_ROWS = ["count", "Count", "n_planes", "Number of planes", "No. of aircraft", "Anzahl"]


def quantity_table(seed):
    """Return a table's text, the planes that were meant, and whether docs/formats.md overrules it.

    Where a column of the same shape can mean two things, only one meaning can be read.
    """
    random = Random(seed)
    n = random.randint(2, 9)
    planes = [(random.randint(200, 9000), random.randint(1, 30)) for _ in range(n)]
    counters = [list(range(1, n + 1)), list(range(n, 0, -1)), [n] * n]
    heading = random.choice(HOW_MANY + MAY_COUNT_ROWS)
    meaning = random.choice(["quantity", "quantity", "fuel on board", "counter"])
    if meaning == "fuel on board":
        cells = [random.randint(fuel // 2, fuel) for fuel, _ in planes]
    elif meaning == "counter":
        cells = random.choice(counters)
    else:
        cells = [random.randint(1, random.choice([3, 6, 40])) for _ in planes]

    columns = [("name", NAMES[:n]), *zip(("fuel", "rate"), zip(*planes, strict=True), strict=True)]
    columns.insert(random.randint(0, 3), (heading, cells))
    rows = zip(*([top, *map(str, below)] for top, below in columns), strict=True)
    text = "\n".join(map(random.choice([",", ";", "\t"]).join, rows)) + "\n"

    is_read_as_counter = cells in counters and heading in MAY_COUNT_ROWS and n >= 5
    if meaning == "quantity":
        planes = [plane for plane, many in zip(planes, cells, strict=True) for _ in range(many)]
        return text, planes, is_read_as_counter
    return text, planes, meaning == "counter" and not is_read_as_counter
