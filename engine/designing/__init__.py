"""The steps of a design in order, for a circuit and for a compressible medium."""
