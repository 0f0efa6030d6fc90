"""A liquid that a pump drives round a supply and a return."""
