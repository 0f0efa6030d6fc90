"""Arrays, trees, units, numbers, text, errors and progress."""
