"""The product beside the three baselines, and against the known answers."""

from tests.references import REFERENCES

from ..report import figure, label
from ..runtimes import in_cpython
from . import Bench

_SOLVERS = {"recursion": "recursion without memo", "subsets": "subset programme", "highs": "HiGHS"}

# kind, n, baseline, and how many times faster the product is to be
_RACES = [
    ("example-1", 60, "highs", 1000),
    ("example-1", 60, "recursion", 200),
    ("example-2", 22, "subsets", None),
    ("ladder", 18, "subsets", None),
]


def races(bench: Bench) -> None:
    report = bench.report
    report.table("Baselines", "fleet, n", "baseline", "its time", "memory", "ours", "faster by")
    for kind, n, solver, target in _RACES:
        theirs, ours = in_cpython("rival", solver, kind, n), in_cpython("solve", kind, n)
        report.check_answer(
            f"{label(kind, n)} against {solver}",
            (ours["distance"], ours["count"]),
            (theirs["distance"], theirs["count"]),
        )
        ratio = theirs["seconds"] / ours["seconds"]
        is_solved = theirs["distance"] is not None
        report.row(
            label(kind, n),
            _SOLVERS[solver],
            ("" if is_solved else "not solved in ") + figure(theirs["seconds"], "s"),
            figure(theirs["megabytes"], "MB"),
            f"{figure(ours['seconds'], 's')}, {figure(ours['megabytes'], 'MB')}",
            ("" if is_solved else "over ")
            + (report.at_least(ratio, target, "×") if target else figure(ratio, "×")),
        )


def references(bench: Bench) -> None:
    wrong_before = len(bench.report.wrong)
    for kind, n, count, optimum in REFERENCES:
        found = in_cpython("solve", kind, n, **({} if count else {"count": False}))
        answer = found["distance"], found["count"]
        bench.report.check_answer(label(kind, n), answer, (optimum, count))
    differences = len(bench.report.wrong) - wrong_before
    print(f"\n{len(REFERENCES)} reference fleets checked, with {differences} differences.")
