"""Choosing the kinds and places of a hot-water network's stations."""
