"""Saturated steam: the shared compressible steps, and then its condensate, drainage and year."""
