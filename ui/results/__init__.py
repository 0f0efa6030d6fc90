"""The tabs Result and Profile."""
