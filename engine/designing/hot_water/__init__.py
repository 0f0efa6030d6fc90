"""The design of a hot-water network."""
