"""Upper bounds on the distance."""
