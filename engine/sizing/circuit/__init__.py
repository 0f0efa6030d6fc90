"""Sizes for a supply and a return, together with the head of their pump."""
