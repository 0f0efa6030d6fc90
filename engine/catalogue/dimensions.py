"""The standard sizes of carrier pipes, from which the built-in catalogues are made."""

from __future__ import annotations

import numpy as np

from ..base.units import ATMOSPHERE
from ..physics.cross_section import Carrier, Casing

# fmt: off
# DN: carrier's outer diameter and wall, casing of series 1 (mm)
STEEL = {
    20: (26.9, 2.6, 90), 25: (33.7, 2.6, 90), 32: (42.4, 2.6, 110), 40: (48.3, 2.6, 110),
    50: (60.3, 2.9, 125), 65: (76.1, 2.9, 140), 80: (88.9, 3.2, 160), 100: (114.3, 3.6, 200),
    125: (139.7, 3.6, 225), 150: (168.3, 4.0, 250), 200: (219.1, 4.5, 315),
    250: (273.0, 5.0, 400), 300: (323.9, 5.6, 450), 350: (355.6, 5.6, 500),
    400: (406.4, 6.3, 560), 450: (457.2, 6.3, 630), 500: (508.0, 6.3, 670),
    600: (610.0, 7.1, 800), 700: (711.0, 8.0, 900), 800: (813.0, 8.8, 1000),
    900: (914.0, 10.0, 1100), 1000: (1016.0, 11.0, 1200),
}
# DN: outer diameter and wall of SDR 11 (mm)
PE100 = {
    20: (25, 2.3), 25: (32, 3.0), 32: (40, 3.7), 40: (50, 4.6), 50: (63, 5.8), 65: (75, 6.8),
    80: (90, 8.2), 100: (125, 11.4), 125: (160, 14.6), 150: (180, 16.4), 200: (250, 22.7),
    250: (315, 28.6), 300: (355, 32.2), 350: (400, 36.3), 400: (500, 45.4), 500: (630, 57.2),
}
# DN, and the highest quiet velocity of water there in m/s
_QUIET = ((25, 50, 100, 200, 400), (1.0, 1.5, 2.1, 2.8, 3.5))
# °C, and the share of its gauge pressure that PE 100 stands there
PE_DERATING = ((20, 30, 40), (1.0, 0.87, 0.74))
# fmt: on


def quiet_m_s(dn: int) -> float:
    return round(float(np.interp(dn, *_QUIET)), 1)


def warm_pe_rating(cold: float, celsius: float) -> float:
    """Pa that a polyethylene pipe stands, if it is rated for `cold` up to 20 °C."""
    return ATMOSPHERE + (cold - ATMOSPHERE) * float(np.interp(celsius, *PE_DERATING))


def bare_casing(outer: float, bore: float) -> Casing:
    """What a pipe without insulation takes of the trench. In metres."""
    return Casing(outer / 2, outer / 2, (Carrier(0j, outer / 2, "supply", bore),))
