"""Heat that was measured, in place of the loads."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import KW
from ..findings import plant_findings
from ..findings.finding import Finding
from ..network.district import District
from ..operating.circuit.subnet_design import SubnetDesign
from ..reading.loads import KILOWATTS, Loads
from ..settings import Settings

_NO_HEAT_W = 1e-3  # stands for a reading of 0, since flows are divided by
_BOILING_C = 100.0


def for_meters(settings: Settings) -> Settings:
    """What was measured at one time needs no diversity, and a measured flow stays as it is."""
    if not settings.simulation.heat_field:
        return settings
    model = "nominal" if settings.loads.load_unit == "kg/s" else settings.rules.flow_model
    return settings.changed(diversity="none", dwellings_field=None, flow_model=model)


def measured_loads(district: District, settings: Settings) -> Loads:
    loads, reader = district.loads, district.consumers
    heat = np.maximum(
        reader.numbers(settings.simulation.heat_field, KILOWATTS, 0, 1e9) * KW, _NO_HEAT_W
    )
    is_given = np.isfinite(heat) & loads.wanted
    peak = np.where(is_given, heat, loads.peak)
    if settings.loads.load_unit != "kg/s":
        return replace(loads, peak=peak, flow=loads.flow * (peak / loads.peak))

    liquid, sign = settings.medium.liquid, settings.medium.loss_sign
    enthalpy_drop = sign * np.where(is_given, peak / loads.flow, 0)
    _check_readings(district, settings, peak, enthalpy_drop)
    supplied = liquid.enthalpy(settings.temperatures.supply_temp_c)
    back_c = liquid.temperature(supplied - enthalpy_drop)
    return_c = np.where(is_given, back_c, loads.return_c)
    return replace(loads, peak=peak, return_c=return_c, is_metered=is_given)


def _check_readings(
    district: District, settings: Settings, peak: Array, enthalpy_drop: Array
) -> None:
    """That of cooling is negative."""
    loads, reader, liquid = district.loads, district.consumers, settings.medium.liquid
    hottest_c = np.nan_to_num(
        district.plant_values.supply_c, nan=settings.temperatures.supply_temp_c
    ).max()
    until_frozen = liquid.enthalpy(hottest_c) - liquid.enthalpy(liquid.freezing_c)
    for row in np.flatnonzero(enthalpy_drop > until_frozen):
        raise InputError(
            Text(
                "{flow:.3g} kg/s at {supply:g} °C cannot give {heat:,.1f} kW without freezing. "
                "Check both readings and their units.",
                flow=loads.flow[row],
                supply=hottest_c,
                heat=peak[row] / KW,
            ),
            *reader.source(row),
        )
    until_boiling = max(liquid.enthalpy(_BOILING_C) - liquid.enthalpy(hottest_c), 0)
    for row in np.flatnonzero(-enthalpy_drop > until_boiling):
        raise InputError(
            Text(
                "{flow:.3g} kg/s at {supply:g} °C cannot take up {heat:,.1f} kW without boiling. "
                "Check both readings and their units.",
                flow=loads.flow[row],
                supply=hottest_c,
                heat=peak[row] / KW,
            ),
            *reader.source(row),
        )


def check_meters(district: District, design: SubnetDesign, freezing_c: float) -> list[Finding]:
    subnet, back_c = design.subnet, design.peak.consumer_return_c
    return [
        plant_findings.METER_FREEZES.at(
            subnet.node_xy[subnet.consumer_node[index]],
            district.consumers.source(subnet.consumer_rows[index]),
            design.peak.supply_c[subnet.consumer_node[index]],
        )
        for index in np.flatnonzero(design.sized.demand.is_metered & (back_c < freezing_c))
    ]
