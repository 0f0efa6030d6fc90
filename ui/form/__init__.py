"""The tab Input: the form that holds the scenario, and its boxes."""
