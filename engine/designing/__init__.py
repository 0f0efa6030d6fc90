"""From a network and its loads to sizes, pressures, temperatures and checks."""
