"""The cheapest sizes: the options, and the optimiser and the solver in turn."""
