"""Runs inside Pyodide at build time, and packs the standard library with arp_core.

Every module that the page imports goes in as bytecode. Compiling them at each visit would take
longer than starting Python itself.
"""

import importlib
import py_compile
import sys
import tempfile
import zipfile
from pathlib import Path


def pack(standard_library: str, package: str, target: str) -> None:
    root = Path(package).parent
    sys.path.insert(0, str(root))
    importlib.import_module("arp_core.bridge")
    imported = {getattr(module, "__file__", None) for module in sys.modules.values()}
    with zipfile.ZipFile(standard_library) as library:
        sources = {name: library.read(name) for name in library.namelist()}
    needed = {name for name in sources if f"{standard_library}/{name}" in imported}
    for path in Path(package).rglob("*.py"):
        if str(path) in imported:
            needed.add(name := path.relative_to(root).as_posix())
            sources[name] = path.read_bytes()
    with zipfile.ZipFile(target, "w") as packed:
        for name, content in sorted(sources.items()):
            if name in needed and name.endswith(".py"):
                name, content = f"{name}c", _bytecode(name, content)
            # A bare ZipInfo has a fixed date, which keeps the build reproducible.
            packed.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


def _bytecode(name: str, source: bytes) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path, compiled = Path(folder, "source.py"), Path(folder, "source.pyc")
        path.write_bytes(source)
        py_compile.compile(
            str(path),
            str(compiled),
            name,
            doraise=True,
            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH,
        )
        return compiled.read_bytes()
