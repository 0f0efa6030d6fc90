"""Chilled and condenser water, on the steps of hot water."""
