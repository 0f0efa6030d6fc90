"""Natural gas and compressed air."""
