"""What the router knows of a medium: what its mains cost, and what they can carry."""
