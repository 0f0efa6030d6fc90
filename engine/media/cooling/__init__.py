"""Chilled and condenser water."""
