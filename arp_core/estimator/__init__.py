"""How hard a fleet is: the figures of the paper, and a forecast from a probe of the search."""
