"""What parts and energy cost over the life of a network."""
