"""How far the loads, the prices and the connection rate may be off. See docs/ranges.md."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..reading import origins
from ..reading.spread import Spread
from ..settings import Settings
from ..settings.setting import DE_2026
from .case import BusinessCase

Ends = tuple[float, float]  # the low and the high one, as factors on what is assumed

# By these factors a total may be smaller or larger.
_GIVEN_HEAT = 1.1  # the weather of the year that was metered, and what is renovated later
_TABLE_OF_DEMANDS = 1.2  # an estimate whose storeys and age are known
_FULL_LOAD_HOURS = 1.25  # the heat from a peak, or the peak from the heat
_UNRECORDED_GUESSES = 1.5  # an estimate that does not say how sure it is

_OWN_PRICE, _BUILT_IN_PRICE = (0.9, 1.15), (0.7, 1.4)
_ROUND_PIPE_PRICE = (0.85, 2.0)  # the basic prices lie far below Germany's national catalogue
_OWN_HEAT_PRICE, _BUILT_IN_HEAT_PRICE = (0.85, 1.2), (0.7, 1.4)
_RATE_POINTS = 15.0


@dataclass(frozen=True)
class Uncertainty:
    """One thing that is not known well, and how its ends change the scheme."""

    name: str  # a key of labels.UNCERTAINTIES
    low: float  # a factor on what is assumed
    high: float
    basis: str  # a key of labels.BASES


def uncertainties(case: BusinessCase) -> tuple[Uncertainty, ...]:
    settings = case.settings
    found = (
        *_of_loads(case),
        _of_pipe_prices(settings),
        _of_price("plant_price", settings, "plant_cost_kw"),
        _of_station_prices(settings),
        _of_heat_price(settings),
        _of_rate(settings.business.connection_rate_pct),
    )
    return tuple(each for each in found if each.low < each.high)


def estimated_share(case: BusinessCase) -> float:
    """Of the heat. Its peaks err along with it."""
    heat = case.consumers.amounts.sold
    return float(heat @ _heat_origins(case)[0] / heat.sum())


def _heat_origins(case: BusinessCase) -> tuple[Array, Array]:
    """Whose annual heat is estimated from the outline, and whose is given. Others' is by a peak."""
    district = case.design.network.district
    reader, loads, chosen = district.consumers, district.loads, case.settings.loads
    is_given = np.full(len(loads.peak), chosen.load_unit.endswith("/a"))
    if chosen.annual_field:
        is_given = reader.parse(chosen.annual_field, origins.KNOWN_UNITS[origins.HEAT]).values > 0
    is_given, is_estimated = is_given[case.rows], loads.is_estimate[case.rows]
    is_of_estimate = loads.spread is not None or is_estimated.any()
    if is_of_estimate and reader.if_present(origins.ORIGIN_FIELDS[origins.HEAT]):
        is_estimated, is_known = (
            origins.has_origin(reader.layer, origins.HEAT, (origin,))[case.rows]
            for origin in (origins.BY_FLOOR, origins.KNOWN)
        )
        if reader.if_present(origins.HEAT):  # with the peak alone, a known heat may go unused
            written = reader.parse(origins.HEAT).values[case.rows]
            is_given = is_given | np.isclose(written, case.consumers.amounts.sold)
        is_given = is_given & is_known
    return is_estimated, is_given & ~is_estimated


def _of_loads(case: BusinessCase) -> tuple[Uncertainty, Uncertainty]:
    """A town's buildings tend to err the same way, so their ends add up."""
    heat, (is_estimated, is_given) = case.consumers.amounts.sold, _heat_origins(case)
    shares = {
        "estimated": heat @ is_estimated / heat.sum(),
        "given_heat": heat @ is_given / heat.sum(),
        "peaks_only": heat @ ~(is_estimated | is_given) / heat.sum(),
    }
    ends = np.array(
        [_of_estimates(case, is_estimated), _both_ways(_GIVEN_HEAT), _both_ways(_FULL_LOAD_HOURS)]
    )
    low, high = (np.array(list(shares.values())) @ ends).tolist()
    basis = max(shares, key=lambda name: shares[name])

    loads = case.design.network.district.loads
    is_derived = loads.is_estimate[case.rows] | case.settings.loads.load_unit.endswith("/a")
    derived = np.average(is_derived, weights=loads.peak[case.rows])
    peak_low, peak_high = (float(1 + derived * (end - 1)) for end in _both_ways(_FULL_LOAD_HOURS))
    return Uncertainty("demand", low, high, basis), Uncertainty(
        "peaks", peak_low, peak_high, "by_hours"
    )


def _of_estimates(case: BusinessCase, is_estimated: Array) -> Ends:
    """The guesses and the table err independently. Known sums bound both."""
    if not is_estimated.any():
        return 1.0, 1.0
    loads = case.design.network.district.loads
    unknown, none = np.full(len(loads.peak), np.nan), np.zeros(len(loads.peak))
    spread = loads.spread or Spread(unknown, unknown, none, none, none)

    def with_table(times: Array) -> Array:
        guess = np.nan_to_num(np.log(times.clip(1e-3)), nan=np.log(_UNRECORDED_GUESSES))
        return np.exp(np.hypot(guess, np.log(_TABLE_OF_DEMANDS)))

    heat = np.zeros(len(loads.peak))
    heat[case.rows] = case.consumers.amounts.sold * is_estimated
    wider = replace(spread, low=1 / with_table(spread.low), high=with_table(spread.high))
    low, high = (end / heat.sum() for end in wider.ends(heat, heat > 0))
    return min(low, 1 / _GIVEN_HEAT), max(high, _GIVEN_HEAT)


def _both_ways(factor: float) -> Ends:
    return 1 / factor, factor


def _of_pipe_prices(settings: Settings) -> Uncertainty:
    if settings.products.catalogue_file or settings.investment.cost_model == "materials":
        return Uncertainty("pipe_price", *_OWN_PRICE, "entered")
    is_current = settings.money.assumptions == DE_2026
    return Uncertainty(
        "pipe_price", *(_BUILT_IN_PRICE if is_current else _ROUND_PIPE_PRICE), "built_in"
    )


def _of_price(name: str, settings: Settings, *keys: str) -> Uncertainty:
    if settings.unset.issuperset(keys):
        return Uncertainty(name, *_BUILT_IN_PRICE, "built_in")
    return Uncertainty(name, *_OWN_PRICE, "entered")


def _of_station_prices(settings: Settings) -> Uncertainty:
    if settings.equipment.station_cost or settings.equipment.station_cost_kw:
        return _of_price("station_price", settings, "station_cost", "station_cost_kw")
    return _of_price("station_price", settings, "station_curve_cost")


def _of_heat_price(settings: Settings) -> Uncertainty:
    if "heat_price_mwh" in settings.unset:
        return Uncertainty("heat_price", *_BUILT_IN_HEAT_PRICE, "built_in")
    return Uncertainty("heat_price", *_OWN_HEAT_PRICE, "entered")


def _of_rate(rate_pct: float) -> Uncertainty:
    low, high = max(rate_pct - _RATE_POINTS, rate_pct / 2), min(rate_pct + _RATE_POINTS, 100)
    return Uncertainty("connection_rate", low / rate_pct, high / rate_pct, "assumed")
