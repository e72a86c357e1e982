"""The tutorial's recipe for a class, run as a teacher would."""

import csv
import os
import subprocess
import sys

from tests.samples import ROOT
from tests.test_docs import blocks


def homework(folder):
    """Return the rows of its two files, the links and the key, without their headings."""
    (script,) = blocks(ROOT / "docs" / "tutorial.md", "py")
    (folder / "homework.py").write_text(script, encoding="utf-8")
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    subprocess.run([sys.executable, "homework.py"], cwd=folder, env=environment, check=True)
    texts = [(folder / name).read_text(encoding="utf-8") for name in ("links.csv", "key.csv")]
    return [list(csv.reader(text.splitlines()))[1:] for text in texts]
