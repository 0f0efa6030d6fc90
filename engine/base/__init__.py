"""Arrays, trees, units, numbers, text, errors, progress and the memory of searches."""
