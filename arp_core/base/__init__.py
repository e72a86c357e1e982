"""What every layer shares: exact numbers, the scale, the limits and slices."""
