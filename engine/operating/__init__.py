"""A network with sizes at work: its demand, its year, and its states."""
