"""The buttons and map tools that make or edit the input."""
