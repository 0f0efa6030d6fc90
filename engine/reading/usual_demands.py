"""What each use usually takes. docs/loads.md names the sources."""

from .uses import UNHEATED, UNKNOWN

# kWh/(m²·a) where the age is unknown, full-load hours, and storeys where nothing tells them
USUAL = {
    "house": (170, 2100, 1.5),
    "flats": (140, 2000, 3),
    "office": (120, 1700, 3),
    "retail": (110, 1700, 1),
    "school": (120, 1100, 2),
    "hospital": (220, 2400, 3),
    "hotel": (170, 2000, 3),
    "public": (130, 1700, 2),
    "sports": (150, 1700, 1),
    "church": (90, 1100, 1),
    "industry": (90, 1500, 1),
    UNKNOWN: (130, 1900, 2),
    UNHEATED: (0, 2000, 1),
}
