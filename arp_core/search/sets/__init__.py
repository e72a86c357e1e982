"""The sets of planes that the recursion meets, and their splits."""
