"""Heat loads from building outlines."""
