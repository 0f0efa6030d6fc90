"""The tab Scenarios: keeping them, and comparing them."""
