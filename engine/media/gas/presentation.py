"""How a design for compressed air is shown. Natural gas needs nothing of its own."""

from ...results.compressible_presentation import CompressiblePresentation


class AirPresentation(CompressiblePresentation):
    names_loads_by_volume = True
