import io

import pytest

from arp_core import Fleet, FleetError, read_fleet, to_csv
from tests.samples import CLEAN, INPUTS

CSV = to_csv(CLEAN)
ROWS = [line.split(",") for line in CSV.splitlines()]
BODY = CSV.partition("\n")[2]


def joined(separator, before="", after="", rows=ROWS):
    return "".join(f"{before}{separator.join(row)}{after}\n" for row in rows)


@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "utf-32-le",
        "utf-32-be",
        "latin-1",
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
def test_encodings_and_line_ends(encoding, line_end):
    assert read_fleet(CSV.replace("\n", line_end).encode(encoding)) == CLEAN


def test_a_code_page_can_be_named():
    assert read_fleet("name,fuel,rate\nСокол,4,2".encode("cp1251"), encoding="cp1251").names == (
        "Сокол",
    )


SAME = {
    **{
        f"separator {mark!r}": joined(mark)
        for mark in ("\t", ";", "|", " ", "   ", ", ", " ; ", "\t\t")
    },
    "quoted": joined('","', '"', '"'),
    "quoted with spaces": joined('" "', '"', '"'),
    "trailing separator": joined(",", after=","),
    "trailing separator in rows": "name,fuel,rate\n" + joined(",", after=",", rows=ROWS[1:]),
    "margin": joined(";", before=";;"),
    "declared separator": "sep=;\n" + joined(";"),
    "aligned with tabs": joined("\t").replace("Swift\t", "Swift\t\t"),
    "no header": BODY,
    "no header, title": "Ferry flight\n" + BODY,
    "no header, row numbers": "".join(f"{at},{line}\n" for at, line in enumerate(BODY.split(), 1)),
    "index column": "," + "".join(f"{line}\n{at}," for at, line in enumerate(CSV.split()))[:-2],
    "German": "Flugzeug;Tankinhalt [l];Verbrauch\n" + BODY.replace(",", ";").replace(".", ","),
    "fuel consumption": "Plane,Fuel load,Fuel consumption\n" + BODY,
    "camel case": "planeName,tankCapacity,burnRate\n" + BODY,
    "fuel per km": "Aircraft,Fuel (l),Fuel (l/km)\n" + BODY,
    "commented header": "# name fuel rate\n" + BODY.replace(",", " "),
    "title with the same words": "Fuel,and rate by plane\n" + CSV,
    "units row": "name,fuel,rate\n,(l),(l/km)\n" + BODY,
    "units in cells": "name,fuel,rate\n" + "".join(f"{a},{b} l,{c} l/km\n" for a, b, c in ROWS[1:]),
    "header again": CSV.replace("Swift", "name,fuel,rate\nSwift"),
    "commented-out plane": CSV + "# Dodo,1,1\n",
    "code fence": f"```csv\n{CSV}```\n",
    "footer": CSV + "\nExported on Monday\nSource: the hangar\n",
    "total of fuel only": CSV + "TOTAL:,17460.75,\n",
    "total with no label": CSV + ",17460.75,29.25\n",
    "total on top": "name,fuel,rate\nTotal,17460.75,29.25\n" + BODY,
    "subtotal and average": CSV.replace("Osprey", "Subtotal,3350.5,6.5\nOsprey")
    + "Average,3492.15,5.85\n",
    "thousands points": joined(";")
    .replace(".", ",")
    .replace("1200", "1.200")
    .replace("2150", "2.150"),
    "thousands spaces": joined("\t").replace("1200", "1\u202f200").replace("2150", "2\xa0150"),
    "thousands apostrophes": CSV.replace("4560", "4’560").replace("7900", "7'900"),
    "decimal commas and spaces": joined(" ").replace(".", ","),
    "quoted decimal commas": joined('","', '"', '"').replace(".", ","),
    "mixed fraction": CSV.replace("3.25", "3 1/4"),
    "other digits": CSV.replace("2150", "２１５０").replace("7900", "٧٩٠٠"),
    "Markdown": joined(" | ", "| ", " |")
    .replace("\n", "\n|:--|--:|--:|\n", 1)
    .replace("Swift", "**Swift**"),
    "Markdown without outer bars": joined(" | ").replace("\n", "\n--- | --- | ---\n", 1),
    "drawn box": "+----+----+\n" + joined(" │ ", "│ ", " │") + "└────┴────┘\n",
    "HTML": "<meta charset=utf-8><table>\n"
    + joined("</td><td>", "<tr><td>", "</td></tr>")
    .replace("é", "&eacute;")
    .replace("7900", "<b>7.9</b>&times;10<sup>3</sup>")
    + "<!-- <tr><td>Dodo<td>1<td>1 --></table>",
    "LaTeX": "\\begin{table}\n\\caption{Fleet 1}\n\\begin{tabular}{@{}lrr@{}}\n\\toprule\n"
    + joined(" & ", after=" \\\\ % checked")
    .replace("2.5", "$\\frac{5}{2}$")
    .replace("1200", "1\\,200")
    + "\\bottomrule\n\\end{tabular}\n\\end{table}\n",
    "LaTeX rows": joined(" & ", after=" \\\\ \\hline"),
    "across with spaces": joined(" ", rows=list(zip(*ROWS, strict=True))),
    "across with a total": joined(
        ",", rows=list(zip(*ROWS, ["Total", "17460.75", "29.25"], strict=True))
    ),
}


@pytest.mark.parametrize("kind", SAME)
def test_other_ways_to_write_the_same_fleet(kind):
    assert read_fleet(SAME[kind]) == CLEAN


def test_a_table_laid_out_like_the_papers():
    table = r"""\begin{tabular}{@{}llll@{}}
    \toprule
    $\mathcal{A}$ & $A_1$ & $A_{200}$ \\ \midrule
    $v_i$ & $1$ & $11,899$ \\
    $c_i$ & $1$ & $3,981$ \\ \botrule
    \end{tabular}"""
    with pytest.raises(FleetError, match=r"line 4, column 3: .*11899 or 11\.899"):
        read_fleet(table)
    assert read_fleet(table, decimal="point") == Fleet.of([1, 11899], [1, 3981], ["A1", "A200"])
    assert read_fleet(table, decimal="comma").rate == Fleet.of([1, 1], [1, "3.981"]).rate


@pytest.mark.parametrize(
    ("text", "names", "note"),
    [
        ("name fuel rate\nRed Kite 4 2\nOwl 5 3", ("Red Kite", "Owl"), None),
        ("name,fuel,rate\n#1,4,2\n747,5,3", ("#1", "747"), None),
        ('name\tfuel\trate\n"Big" Bird\t4\t2\nOwl\t5\t3', ("Big Bird", "Owl"), None),
        ('name,fuel,rate\n"Red\nKite",4,2', ("Red Kite",), None),
        ("name,fuel,rate\nOwl,9,9\nTotal,4,2\nKite,5,3", ("Owl", "Total", "Kite"), "Kept"),
        ("41,3\n92,7\n133,10", ("A1", "A2", "A3"), "sum of other rows"),
        ("fuel,rate\n4,2\n5,3\nTotal,5", ("A1", "A2"), "Skipped line 4"),
        ("fuel\trate\n6.273\t3", ("A1",), "read as 6.273"),
        ("fuel;rate\n6,273;3", ("A1",), "read as 6.273"),
        ("fuel,rate\n#5,3\n4,2", ("A1",), "a comment"),
        (b"name,fuel,rate\nH\xc3\xa9r\xc3\xb6n\xff,4,2", ("Hérön\ufffd",), "not UTF-8"),
        ("4 2", ("A1",), "no header"),
    ],
)
@pytest.mark.filterwarnings("ignore::arp_core.FleetWarning")
def test_planes_are_kept_and_guesses_are_told(text, names, note):
    fleet = read_fleet(text)
    assert fleet.names == names
    assert note in " ".join(fleet.notes) if note else not fleet.notes


def test_the_clean_form_needs_no_note():
    assert read_fleet("name,fuel,rate\nA,6.273,3\n").notes == ()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no plane"),
        ("name,fuel,rate\nOwl,1,200.5,2.5", "line 2: there are 4 cells, but the table has 3"),
        ("name,fuel,rate,note\nOwl,1,200.5,2.5,", "line 2: there are 5 cells"),
        ("fuel rate\n1 200 2.5\n", "line 2: the words do not fit"),
        ("name\tfuel\trate\nPlane 1\t\t3", "line 2: the fuel is missing"),
        ("name,fuel,rate\nOwl,4,2\nKite,,\nTern,5,3", "line 3: the fuel is missing"),
        ("name,fuel,rate\nOwl,4,2\nKite,,", "line 3: the fuel is missing"),
        ("name,fuel,rate\nOwl,4,2\nKite 5 3", "line 3: the fuel is missing"),
        ('name,fuel,rate\n"Owl,4,2\n"Kite",5,3', "line 2"),
        ("Owl,4,2\nname,fuel,rate\nKite,5,3", "line 1: .*above the header"),
        ("fuel;rate\n1.200;2\n", "1.200 or 1200"),
        ('fuel,rate\n"1,200",2\n', "1200 or 1.200"),
        ("fuel;rate\n1,5;2\n2.5;3", "line 3: .*use the same mark"),
        ("1,5 200\n2,5 300", "commas or the spaces"),
        ("fuel,rate\n10²,2", "not a number"),
        ("fuel,rate\n1.2k,2", "not a number"),
        ("fuel,rate\n4 kg,2\n5 lb,3", "line 3: .*same unit"),
        ("fuel,rate\n−4,2", "cannot be negative"),
        ("tank,capacity,rate\n1,2,3", "could each be the fuel"),
        ("fuel,fuel economy (km/l)\n40,12", "inverse of a rate"),
        ("fuel,rate\n#DIV/0!,2\n4,2", "line 2: the fuel"),
        ("fuel,rate\n#####,2\n4,2", "line 2: the fuel"),
        ("name,fuel,rate\nA,n/a,1\nB,2,1\nC,3,1\nTotal,9,3", "line 2: the fuel"),
        ("x,y\n4,2", "found the columns"),
        ("4,2,7\n5,3,8", "3 columns of numbers"),
        ("4\n5\n", "only one number"),
        ("v,4,5\nc,2", "line 2, column 3: the rate is missing"),
        (CSV + "Total,20000,31", "line 7: .*not the sum"),
        ("<table><tr><td>fuel<td>rate<tr><td rowspan=2>4<td>2<tr><td>3", "merged cells"),
    ],
)
def test_what_could_be_misread_is_refused(text, message):
    with pytest.raises(FleetError, match=message):
        read_fleet(text)


@pytest.mark.parametrize(
    ("start", "kind"),
    [
        (b"PK\x03\x04", "workbook"),
        (b"\xd0\xcf\x11\xe0", "Excel"),
        (b"%PDF-", "PDF"),
        (b"\x7fELF", "binary"),
    ],
)
def test_a_binary_file_is_named(start, kind):
    with pytest.raises(FleetError, match=f"{kind}.*save the table as CSV, or copy and paste"):
        read_fleet(start + bytes(range(256)))


def test_sources(tmp_path):
    path = INPUTS / "read/clean.csv"
    for source in (path, str(path), io.StringIO(CSV), io.BytesIO(CSV.encode())):
        assert read_fleet(source) == CLEAN
    for source in (tmp_path, str(tmp_path / "missing.csv")):
        with pytest.raises(FleetError, match="cannot be read"):
            read_fleet(source)
