"""Start reading here: the four algorithms of Cui and Li (arXiv:2210.11634), in plain form.

    definitions.py               load, distance, factor, rank and "beats"
    algorithm_1_greedy.py        one sequential order
    algorithm_2_search.py        all sequential orders, and the best: the SSA
    algorithm_3_index_number.py  the index number m, and the paper's bound on Q_n
    algorithm_4_heuristic.py     the heuristic index m̃

They work in exact fractions and make no attempt to be quick. Each names its fast form, which the
tests hold against it. docs/method.md explains them on the four planes of the doctests here.
They may import only `fleet` and each other.

    tables.py                    the paper's Tables 4, 7 and 8, computed afresh
    printed.py                   the values that the paper prints
    reproductions.py             how those of its values that differ from ours can come about

The tables need large fleets, so these three may use the estimator and all that lies below it.
"""
