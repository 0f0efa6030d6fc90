"""The layers and files that the panel keeps in a project, and whether they are current."""
