"""Costs and bounds on a tree in, sizes and a lower bound out.

It knows no fluid and no settings.
"""
