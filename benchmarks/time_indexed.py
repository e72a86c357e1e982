"""The time-indexed model for HiGHS: one binary variable for each plane and each load."""

from collections.abc import Sequence

import highspy
import numpy as np


def best_distance(planes: Sequence[tuple[float, float]], time_limit: float) -> float | None:
    """Return the optimum for (fuel, whole rate) pairs, or None if it is not proven in time.

    The chosen variables must form a path from load 0 to the total rate. That is the usual
    "one plane at each load" with every row less the one before: the same model, but sparse.
    """
    total = int(sum(rate for _, rate in planes))
    legs, rows = [], []
    for plane, (fuel, rate) in enumerate(planes):
        for load in range(total - int(rate) + 1):
            legs.append(fuel / (load + rate))
            rows += [load, load + int(rate), total + 1 + plane]
    sides = np.array([1] + [0] * (total - 1) + [-1] + [1] * len(planes), dtype=float)

    model = highspy.HighsLp()
    model.num_col_, model.num_row_ = len(legs), len(sides)
    model.sense_ = highspy.ObjSense.kMaximize
    model.col_cost_ = np.array(legs)
    model.col_lower_, model.col_upper_ = [0.0] * len(legs), [1.0] * len(legs)
    model.integrality_ = [highspy.HighsVarType.kInteger] * len(legs)
    model.row_lower_ = model.row_upper_ = sides.tolist()
    model.a_matrix_.start_ = list(range(0, len(rows) + 1, 3))
    model.a_matrix_.index_ = rows
    model.a_matrix_.value_ = [1.0, -1.0, 1.0] * len(legs)

    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    solver.setOptionValue("time_limit", time_limit)
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("mip_abs_gap", 0.0)
    solver.passModel(model)
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    return float(solver.getObjectiveValue())
