"""What a first visit downloads, and that Python lacks nothing for it."""

import ast
import gzip
import subprocess
import zipfile
from datetime import date
from textwrap import dedent

import openpyxl
import pytest

from build import DIST, ROOT, TOOLS, WEB
from tests.e2e.host import SUB_PATH
from tests.frozen import PUZZLES_DIGEST, digest_of

MOST_BYTES = 5_500_000


@pytest.fixture
def assets():
    (folder,) = (DIST / "assets").iterdir()
    return folder


@pytest.fixture
def in_page_python(assets, tmp_path):
    def run(code):
        (script := tmp_path / "script.py").write_text(dedent(code), encoding="utf-8")
        command = [TOOLS / "node", WEB / "tests" / "packed-python.js", assets, script]
        ended = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=300)
        assert ended.returncode == 0, ended.stderr
        return ended.stdout.splitlines()

    return run


def test_the_first_visit_is_light(app, host):
    host.missing = "service-worker.js"  # it would go on to store everything
    app.open("#fuel=9&rate=2").shows(distance=4.5)
    files = [DIST / (path.removeprefix(SUB_PATH) or "index.html") for path in host.asked]
    assert "pyodide.asm.wasm" in [file.name for file in files]
    assert sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) <= MOST_BYTES
    while not any("(404)" in problem for problem in app.problems):
        app.page.wait_for_event("console")
    app.problems = [problem for problem in app.problems if "(404)" not in problem]


def test_ordinary_work_needs_only_the_first_pack(in_page_python):
    printed = in_page_python("""
        import traceback
        from pathlib import Path
        from arp_core.errors import FleetError
        from arp_core.families import generate
        from arp_core.formats.links.coding import to_link
        from arp_core.formats.read import read_fleet
        from arp_core.solver import solve

        files = [path for path in Path("/checkout/tests/inputs").rglob("*.*") if path.is_file()]
        texts = [path.read_bytes() for path in files]
        table = "name,fuel,rate\\nZoë,9,2"
        wide = [f"utf-{bits}{order}" for bits in (16, 32) for order in ("", "-le", "-be")]
        texts += [table.encode(encoding) for encoding in ["cp1252", "utf-8-sig", *wide]]
        for text in texts:
            try:
                if not text.startswith(b"PK"):
                    read_fleet(text)
            except FleetError as error:
                assert not isinstance(error.__cause__, ImportError), error
        print(len(files) > 20)
        print(solve(read_fleet(to_link(generate("example-1", 12)))).count)
        print(divmod(7**40_000, 7**20_000) == (7**20_000, 0))
        try:
            texts.apend(1)
        except AttributeError:
            print(traceback.format_exc().splitlines()[-1].partition(":")[0])
    """)
    assert printed == ["True", "399", "True", "AttributeError"]


def test_the_first_pack_makes_the_same_puzzles_as_cpython(in_page_python):
    printed = in_page_python("""
        from arp_core.families import generate
        from arp_core.formats.write import to_csv

        for n in range(3, 11):
            for seed in range(30):
                print(to_csv(generate("puzzle", n, seed=seed)), end="")
    """)
    assert digest_of("".join(f"{line}\n" for line in printed)) == PUZZLES_DIGEST


def test_what_is_in_the_second_pack_is_asked_for_and_then_found(in_page_python):
    printed = in_page_python("""
        uses = ["import openpyxl", "from importlib import metadata", "b'a'.decode('shift_jis')"]

        def outcome(use):
            try:
                exec(use)
            except Exception as error:
                return type(error).__name__
            return "works"

        print(*map(outcome, uses))
        load_extras()
        print(*map(outcome, [*uses, "b'a'.decode('nonsense')"]))
    """)
    assert printed == [" ".join(["ModuleNotFoundError"] * 3), "works works works LookupError"]


def run_time_imports(node):
    if isinstance(node, ast.FunctionDef) and node.name == "_repr_html_":
        return  # only a notebook calls it
    if isinstance(node, ast.Import | ast.ImportFrom):
        yield ast.unparse(node)
    elif not (isinstance(node, ast.If) and "TYPE_CHECKING" in ast.unparse(node.test)):
        for child in ast.iter_child_nodes(node):
            yield from run_time_imports(child)


def packed_sources(assets):
    names = set()
    for pack in assets.glob("*.zip"):
        with zipfile.ZipFile(pack) as archive:
            names.update(name for name in archive.namelist() if name.startswith("arp_core/"))
    return sorted(name.removesuffix("c") for name in names - {"arp_core/__init__.pyc"})


def test_the_page_carries_nothing_that_only_the_library_uses(assets):
    packed = packed_sources(assets)
    assert "arp_core/sweeps/rows.py" in packed
    for part in ("plot", "base/html", "sweeps/journal", "sweeps/execution", "cli/commands"):
        assert (ROOT / "arp_core" / f"{part}.py").exists()
        assert f"arp_core/{part}.py" not in packed


def test_every_import_of_the_core_works_in_the_page(in_page_python, assets):
    imports = [
        (".".join(path.parent.relative_to(ROOT).parts), statement)
        for path in map(ROOT.joinpath, packed_sources(assets))
        for statement in run_time_imports(ast.parse(path.read_bytes()))
    ]
    assert len(imports) > 100
    failures = in_page_python(f"""
        load_extras()
        for package, statement in {imports!r}:
            try:
                exec(statement, {{"__package__": package, "__name__": package}})
            except ImportError as error:
                print(package, statement, error)
    """)
    assert failures == []


def test_a_workbook_is_read_from_the_packs(in_page_python, tmp_path):
    book = openpyxl.Workbook()
    for row in [("name", "fuel", "rate", "built"), ("Zoë", 9, 2.5, date(1958, 1, 2))]:
        book.active.append(row)
    book.save(file := tmp_path / "fleet.xlsx")
    printed = in_page_python(f"""
        import io
        load_extras()
        import openpyxl
        content = {file.read_bytes()!r}
        for read_only in (False, True):
            print(*list(openpyxl.load_workbook(io.BytesIO(content), read_only).active.values)[1])
    """)
    assert printed == ["Zoë 9 2.5 1958-01-02 00:00:00"] * 2


@pytest.mark.parametrize("file", ["assets/*/licences.txt", "airplane-refueling.html"])
def test_the_licences_are_shipped_as_texts(file):
    text = next(DIST.glob(file)).read_text(encoding="utf-8")
    for words in [
        "Mozilla Public License Version 2.0",
        "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2",
        "Thai Open Source Software Center",  # expat
        "For Zstandard software",
        "Red Hat, Inc",  # libffi
        "Stefan Krah",  # libmpdec
        "Copyright (c) 2010 openpyxl",
        "et_xmlfile",
        "Jason Miller",  # Preact
    ]:
        assert words in text
