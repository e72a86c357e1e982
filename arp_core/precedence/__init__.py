"""Which of two planes should fly farther: ranks, crossings and the greedy."""
