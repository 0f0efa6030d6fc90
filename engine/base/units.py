"""Factors to SI, for the places where values enter and leave."""

BAR = 1e5
MBAR = 100.0
KPA = 1e3
KW = 1e3
MM = 1e-3
MWH = 3.6e9
HOUR = 3600.0
FOOT = 0.3048
PERCENT = 0.01

KWH_PER_MWH = 1000.0
HOURS_PER_YEAR = 8760.0
GRAVITY = 9.80665
ATMOSPHERE = 101_325.0
