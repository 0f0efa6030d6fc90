"""The steady state of a network with given sizes. It knows no settings."""
