"""Tables as programs print them at a prompt, with their banners, rows of types and footers.

polars and pandas print their own. The layouts of R, DuckDB, psql, MySQL, Julia and MATLAB are
imitated here; tests/inputs/read has real output of the first two.
"""

import polars as pl
import tabulate


def _polars(table, **settings):
    with pl.Config(tbl_cols=-1, tbl_width_chars=-1, **settings):
        return str(pl.DataFrame(table.columns))


def _bare_polars(table):
    return str(pl.DataFrame(table.pairs))


def _texts(cells):
    """Give a column's numbers the same number of decimals, as R does."""
    if not any(type(cell) is float for cell in cells):
        return [str(cell).upper() if type(cell) is bool else str(cell) for cell in cells]
    decimals = max(len(f"{cell:g}".partition(".")[2]) for cell in cells)
    return [f"{cell:.{decimals}f}" for cell in cells]


def _typed(table, words):
    """Return each column as its heading, its type in one of four `words`, and its cells."""
    types = dict(zip((str, int, float, bool), words.split(), strict=True))
    return [
        [heading, types[type(cells[0])], *_texts(cells)] for heading, cells in table.columns.items()
    ]


def _untyped(table):
    return [[heading, *_texts(cells)] for heading, cells in table.columns.items()]


def _aligned(columns, gap=" "):
    padded = [[cell.rjust(max(map(len, column))) for cell in column] for column in columns]
    return "\n".join(gap.join(row) for row in zip(*padded, strict=True))


def _labels(table, form, *above):
    return [*above, *(form.format(row + 1) for row in range(len(table.rows)))]


def _size(table, form):
    return form.format(len(table.rows), len(table.headings))


def _tibble(table, times="×"):
    columns = _typed(table, "<chr> <int> <dbl> <lgl>")
    for column in columns:
        if column[1] == "<chr>":
            column[:] = [cell.ljust(max(map(len, column))) for cell in column]
    banner = _size(table, f"# A tibble: {{}} {times} {{}}")
    return f"{banner}\n{_aligned([_labels(table, '{}', '', ''), *columns])}"


def _matrix(table, *headings):
    columns = zip(headings, table.pairs.T.tolist(), strict=True)
    return _aligned([_labels(table, "[{},]", ""), *([top, *_texts(x)] for top, x in columns)])


def _numbers(table, gap):
    return _aligned([[""] * len(table.rows), *map(_texts, table.pairs.T.tolist())], gap)


def _drawn(table, style):
    return tabulate.tabulate(table.rows, table.headings, style)


def _duckdb(table):
    headings, types, *rows = zip(*_typed(table, "varchar int64 double boolean"), strict=True)
    headings = list(map("\n".join, zip(headings, types, strict=True)))
    return tabulate.tabulate(rows, headings, "simple_outline", disable_numparse=True)


def _julia(table):
    columns = [_labels(table, "{} │", "Row │", "│"), *_typed(table, "String Int64 Float64 Bool")]
    headings, types, *rows = _aligned(columns, "  ").split("\n")
    rule = "────┼".ljust(len(headings), "─")
    return "\n".join([_size(table, "{}×{} DataFrame"), headings, types, rule, *rows])


def _matlab(table):
    columns = [[top, "_" * len(top), "", *cells] for top, *cells in _untyped(table)]
    return f"T =\n\n  {_size(table, '{}×{} table')}\n\n{_aligned(columns, '    ')}"


PRINTERS = {
    "polars": _polars,
    "polars, ASCII": lambda table: _polars(table, tbl_formatting="ASCII_FULL_CONDENSED"),
    "polars, Markdown": lambda table: _polars(table, tbl_formatting="MARKDOWN"),
    "polars, no borders": lambda table: _polars(table, tbl_formatting="NOTHING"),
    "polars, shape below": lambda table: _polars(table, tbl_dataframe_shape_below=True),
    "polars, in IPython": lambda table: f"Out[12]: \n{_polars(table)}",
    "polars, in a notebook": lambda table: pl.DataFrame(table.columns)._repr_html_(),
    "polars, default headings": _bare_polars,
    "polars, write_csv": lambda table: pl.DataFrame(table.columns).write_csv(),
    "polars, write_json": lambda table: pl.DataFrame(table.columns).write_json(),
    "pandas, dimensions": lambda table: table.frame.to_string(show_dimensions=True),
    "pandas, in IPython": lambda table: f"In [3]: df\nOut[3]: \n{table.frame.to_string()}",
    "pandas, after its shape": lambda table: f"{table.frame.shape}\n{table.frame.to_string()}",
    "pandas, in a notebook": lambda table: table.frame.to_html(notebook=True, show_dimensions=True),
    "R, data.frame": lambda table: _aligned([_labels(table, "{}", ""), *_untyped(table)]),
    "R, tibble": _tibble,
    "R, tibble in ASCII": lambda table: _tibble(table, "x"),
    "R, data.table": lambda table: _aligned(
        [_labels(table, "{}:", "", ""), *_typed(table, "<char> <int> <num> <lgcl>")]
    ),
    "R, matrix": lambda table: _matrix(table, "[,1]", "[,2]"),
    "R, matrix with names": lambda table: _matrix(table, "fuel", "rate"),
    "R, after dim": lambda table: (
        _size(table, "> dim(m)\n[1] {} 2\n> m\n") + _matrix(table, "fuel", "rate")
    ),
    "DuckDB": _duckdb,
    "psql": lambda table: f"{_drawn(table, 'presto')}\n{_size(table, '({} rows)')}",
    "MySQL": lambda table: (
        f"{_drawn(table, 'pretty')}\n{_size(table, '{} rows in set (0.01 sec)')}"
    ),
    "Julia, DataFrame": _julia,
    "Julia, matrix": lambda table: (
        f"{_size(table, '{}×2 Matrix{{Float64}}:')}\n{_numbers(table, '  ')}"
    ),
    "MATLAB, table": _matlab,
    "MATLAB, matrix": lambda table: f"A = {_size(table, '{}×2')}\n\n{_numbers(table, '    ')}",
}
