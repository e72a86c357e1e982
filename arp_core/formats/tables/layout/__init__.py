"""What each row and column of a grid is."""
