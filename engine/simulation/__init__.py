"""Networks as they exist: given sizes, closed rings and several plants."""
