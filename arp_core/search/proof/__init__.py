"""The best order, proven, and the next best."""
