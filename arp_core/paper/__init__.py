"""Start reading here: the four algorithms of Cui and Li (arXiv:2210.11634), in plain form.

    definitions.py               load, distance, factor, rank and "beats"
    algorithm_1_greedy.py        one sequential order
    algorithm_2_search.py        all sequential orders, and the best: the SSA
    algorithm_3_index_number.py  the index number m, and the paper's figure for Q_n
    algorithm_4_heuristic.py     the heuristic index m̃

They work in exact fractions and make no attempt to be quick. Each names its fast form, which the
tests hold against it. docs/method.md explains them on the four planes of the doctests here.
May import `fleet`. The folder `tables/` tests the paper's claims and tables, and may import more.
"""
