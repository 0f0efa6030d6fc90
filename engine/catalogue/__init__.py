"""Pipe products, their trenches and their prices."""
