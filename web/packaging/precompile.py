"""Runs inside Pyodide at build time, and sorts the Python code that the page needs into two packs.

The first pack is what every visit needs. The second, the extras, is fetched on first use. What
the page is known to import goes in as bytecode: compiling it at each visit would take longer than
starting Python itself.
"""

import ast
import contextlib
import importlib
import importlib.util
import io
import marshal
import sys
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

# No import statement names these: Python itself asks for them when it decodes a file, works on a
# very long integer, or reports an error.
ORDINARY_CODECS = ["ascii", "cp1252", "latin_1", "unicode_escape", "utf_8_sig"] + [
    f"utf_{bits}{order}" for bits in (16, 32) for order in ("", "_be", "_le")
]
UNNAMED_AT_FIRST = ["_pylong", "traceback", "warnings"]
# The bridge imports these on first use, and ordinary input must not wait for the second pack.
READER = [f"arp_core.formats.{name}" for name in ("editor", "preview", "read")]
UNNAMED_LATER = ["_strptime", "encodings.cp437"]
# The standard library imports these only to test or document itself.
DEVELOPMENT_TOOLS = {"doctest", "pdb", "pydoc", "test", "unittest", "_pyrepl"}
WITHOUT_DOCSTRINGS = 2


def pack_libraries(own: str, third_party: str) -> tuple[bytes, bytes]:
    """Return the two packs, as yet without the project's own code, which is in the folder `own`."""
    standard = next(entry for entry in sys.path if entry.endswith(".zip"))
    with zipfile.ZipFile(standard) as library:
        sources = {name: library.read(name) for name in library.namelist() if name.endswith(".py")}
    sources |= _sources_in(third_party)

    def imported() -> set[str]:
        files = (getattr(module, "__file__", None) or "" for module in list(sys.modules.values()))
        names = (
            file.removeprefix(f"{standard}/").removeprefix(f"{third_party}/") for file in files
        )
        return sources.keys() & names

    sys.path += [own, third_party]
    codecs = [f"encodings.{name}" for name in ORDINARY_CODECS]
    for name in ["extras", "arp_core.bridge", *READER, *codecs, *UNNAMED_AT_FIRST]:
        importlib.import_module(name)
    first = imported()

    _try_imports(_sources_in(own).values())
    for name in ["openpyxl", *UNNAMED_LATER]:
        importlib.import_module(name)
    later = imported() - first

    # What those modules import inside functions is seldom run, and is smaller as source.
    _try_imports(sources[name] for name in sorted(first | later))
    whole = {name for name in sources if name.startswith("encodings/")} | {
        *_sources_in(third_party)
    }
    seldom = (imported() | whole) - first - later
    return (
        _zipped(_compiled({name: sources[name] for name in first}, WITHOUT_DOCSTRINGS)),
        _zipped(
            _compiled({name: sources[name] for name in later})
            | {name: sources[name] for name in seldom}
        ),
    )


def add_own_code(pack: str, own: str) -> bytes:
    """Return the pack in the file `pack`, with the project's own code added."""
    compiled = _compiled(_sources_in(own), WITHOUT_DOCSTRINGS)
    return _zipped(compiled, onto=Path(pack).read_bytes())


def _sources_in(folder: str) -> dict[str, bytes]:
    paths = sorted(Path(folder).rglob("*.py"))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _try_imports(sources: Iterable[bytes]) -> None:
    """Import what the sources name, inside functions too, as far as it exists in Pyodide."""
    names = {name for source in sources for name in _named_modules(source)}
    for name in sorted(names):
        if name.partition(".")[0] not in DEVELOPMENT_TOOLS:
            with contextlib.suppress(ImportError), warnings.catch_warnings(action="ignore"):
                importlib.import_module(name)


def _named_modules(source: bytes) -> Iterator[str]:
    statements: list[ast.AST] = [ast.parse(source)]
    for node in statements:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            # Each name may be a module in its turn; trying it imports its parent in any case.
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        statements += (
            part for part in ast.iter_child_nodes(node) if not isinstance(part, ast.expr)
        )


def _compiled(sources: dict[str, bytes], optimize: int = 0) -> dict[str, bytes]:
    # The flags say that the file is not to be checked against a source (PEP 552).
    header = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
    return {
        f"{name}c": header + marshal.dumps(compile(source, name, "exec", optimize=optimize))
        for name, source in sorted(sources.items())
    }


def _zipped(files: dict[str, bytes], onto: bytes = b"") -> bytes:
    buffer = io.BytesIO(onto)
    with zipfile.ZipFile(buffer, "a") as archive:
        for name, content in sorted(files.items()):
            # A bare ZipInfo has a fixed date, which keeps the build reproducible.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    return buffer.getvalue()
