"""What the numbers in a table mean."""
