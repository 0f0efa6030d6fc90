"""The map themes of each result table. A table gets those whose fields it has values in."""
