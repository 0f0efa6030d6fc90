"""The pressure profile, drawn once for both the panel and the report."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.base.arrays import Array
from ...engine.base.units import BAR, MBAR
from ...engine.media import presentation_named
from ...engine.results.profile import Profile
from .. import symbols as colours
from ..labels import station_name
from ..quoting import LOW_PRESSURE_BAR
from ..translation import figure, say, speaking_of, tr
from .charts import BOTTOM, LEFT, RIGHT, WIDTH, supply_and_return_colours
from .svg import FONT, Axis, area, document, frame, legend, path, stroke, text, text_width

_FAR_ABOVE = 2.5  # a limit of so many times the pressures would flatten their curves
_STILL, _HIGHEST = stroke(colours.GREEN, 1.6, "7,3"), stroke(colours.INK, 1.4, "10,3,2,3")
_LOWEST = stroke(colours.PURPLE, 1.8, "2,3")

Series = list[tuple[str, Array, str]]  # name, Pa, look
_THINNEST_AIR = 0.3 * BAR  # earlier results in a vacuum hold less than this in place of the air's


@dataclass(frozen=True)
class Chart:
    svg: str
    x: Axis


def _is_low(profile: Profile) -> bool:
    if profile.air is None or not presentation_named(profile.medium).shows_low_pressures_in_mbar:
        return False
    return bool(profile.static[0] - profile.air[0] <= LOW_PRESSURE_BAR * BAR)


def _is_gauge(profile: Profile) -> bool:
    """One pipe is shown above the local air, unless it may be under vacuum."""
    if profile.air is None or profile.needed is None:
        return False
    return bool(_THINNEST_AIR < profile.air[-1] < profile.needed)


def _unit(profile: Profile) -> str:
    return "bar(g)" if _is_gauge(profile) else "bar(a)"


def _as_shown(profile: Profile) -> Profile:
    if profile.air is None or profile.needed is None or not _is_gauge(profile):
        return profile
    air = profile.air
    return replace(
        profile,
        supply=profile.supply - air,
        back=profile.back - air,
        static=profile.static - air,
        highest=profile.highest - air[0],
        needed=profile.needed - float(air[-1]),
    )


def _amount(profile: Profile, shown: float) -> str:
    if _is_low(profile):
        return tr("{pressure} mbar above the air", pressure=figure(shown / MBAR, 1))
    digits = presentation_named(profile.medium).pressure_digits
    return f"{figure(shown / BAR, digits)} {_unit(profile)}"


def pressures_in_words(profile: Profile) -> dict[str, str]:
    """Of one pipe: at the plant, at the consumer, and the least that it needs."""
    shown = _as_shown(profile)
    values = {"start": shown.supply[0], "end": shown.supply[-1], "least": shown.needed or 0}
    return {name: _amount(profile, value) for name, value in values.items()}


def reading_at(profile: Profile, distance: float) -> str:
    z, supply, back = (
        float(np.interp(distance, profile.distance, values))
        for values in (profile.z, _as_shown(profile).supply, _as_shown(profile).back)
    )
    if profile.needed is not None and np.isfinite(back):
        return tr(
            "At {distance:.0f} m, elevation {z:.1f} m: "
            "steam {steam:.2f}, condensate {back:.2f} {unit}",
            unit=_unit(profile),
            distance=distance,
            z=z,
            steam=supply / BAR,
            back=back / BAR,
        )
    if profile.needed is not None:
        return tr(
            "At {distance:.0f} m, elevation {z:.1f} m: {pressure}",
            distance=distance,
            z=z,
            pressure=_amount(profile, supply),
        )
    return tr(
        "At {distance:.0f} m, elevation {z:.1f} m: supply {supply:.2f}, return {back:.2f} bar(a)",
        distance=distance,
        z=z,
        supply=supply / BAR,
        back=back / BAR,
    )


def _of_two_pipes(profile: Profile) -> Series:
    supply, back = supply_and_return_colours(profile.medium)
    series = [
        (tr("Supply"), profile.supply, stroke(supply, 2.5)),
        (tr("Return"), profile.back, stroke(back, 2.5)),
    ]
    if profile.state is None:
        series.append((tr("Standstill"), profile.static, _STILL))
    if profile.highest.min() <= _FAR_ABOVE * max(values.max() for _, values, _ in series):
        series.append((tr("Highest allowed"), profile.highest, _HIGHEST))
    if profile.air_limit > profile.boiling.max():
        return [
            *series,
            (tr("Lowest allowed"), np.full(len(profile.z), profile.air_limit), _LOWEST),
        ]
    return [*series, (tr("Boiling limit"), profile.boiling, _LOWEST)]


def _of_one_pipe(profile: Profile) -> Series:
    shown = _as_shown(profile)
    series = [
        (tr("At design flow"), shown.supply, stroke(colours.VERMILION, 2.5)),
        (tr("Without flow"), shown.static, _STILL),
        (tr("Least pressure"), np.full(len(shown.z), shown.needed), _LOWEST),
    ]
    if np.isfinite(shown.back).all():
        series.append((tr("Condensate"), shown.back, stroke(colours.BLUE, 2.5)))
    return series


def profile_chart(profile: Profile, width: int = WIDTH, height: int = 400) -> Chart:
    with speaking_of(profile.medium):
        return _chart(profile, width, height)


def _chart(profile: Profile, width: int, height: int) -> Chart:
    series = _of_two_pipes(profile) if profile.needed is None else _of_one_pipe(profile)
    entries = [(name, look) for name, _, look in series]
    if all(look != _HIGHEST for _, look in entries):
        limit = round(_as_shown(profile).highest.min() / BAR, 1)
        name = tr("Highest allowed: {limit:g} {unit}", limit=limit, unit=_unit(profile))
        entries.append((name, stroke("none", 0)))
    unit, title = BAR, tr("Pressure [bar(a)]")
    if _is_low(profile):
        unit, title = MBAR, tr("Above the local air [mbar]")
    elif _is_gauge(profile):
        title = tr("Pressure [bar(g)]")
    parts, top = legend(entries, LEFT, 4, width)
    if profile.state:  # an exported chart has no chooser above it
        words = tr("State: {state}", state=say(profile.state.text))
        rows = _rows(words, width)
        left = min(LEFT, max(width - max(map(text_width, rows)), 0))
        for row in rows:
            parts.append(text(left, top + FONT, row, "start"))
            top += FONT + 2
        top += 6
    x = Axis(0, float(profile.distance[-1]), LEFT, width - RIGHT)
    marks, top = _station_marks(profile, x, top, height - BOTTOM)
    split = top + 0.7 * (height - BOTTOM - top)
    drawn = np.concatenate([values / unit for _, values, _ in series])
    if profile.needed is None:
        extent = np.append(0, drawn * 1.02)
    else:  # the drop may be a hundredth of the pressure
        room = 0.05 * np.ptp(drawn)
        extent = np.array((max(drawn.min() - room, min(drawn.min(), 0)), drawn.max() + room))
    pressure = Axis.around(extent, split, top)
    terrain = Axis.around(profile.z, height - BOTTOM, split + 18, least_span=2)
    parts += [area(x, terrain, profile.distance, profile.z, "#d9d0c3")]
    parts += frame(x, pressure, "", title)
    parts += frame(x, terrain, tr("Distance from the plant [m]"), tr("Terrain [m]"))
    parts += marks
    along = x.pixel(profile.distance)
    parts += [path(along, terrain.pixel(profile.z), stroke("#6d655b", 1.5))]
    parts += [path(along, pressure.pixel(values / unit), look) for _, values, look in series]
    return Chart(document(width, height, parts), x)


def _rows(words: str, width: float) -> list[str]:
    rows: list[str] = []
    for word in words.split():
        if rows and text_width(f"{rows[-1]} {word}") <= width:
            rows[-1] += f" {word}"
        else:
            rows.append(word)
    return rows


def _station_marks(profile: Profile, x: Axis, top: float, bottom: float) -> tuple[list[str], float]:
    """A line and a name for each, in as many rows as keep them apart. Also gives the lower edge."""
    ends: list[float] = []  # of the last name in each row
    names = []
    for station in profile.stations:
        name, at = station_name(station.kind, station.number), float(x.pixel(station.distance))
        half = text_width(name) / 2
        middle = min(max(at, half), x.end + RIGHT - half)
        row = next((row for row, end in enumerate(ends) if end < middle - half), len(ends))
        ends[row : row + 1] = [middle + half + 4]
        names.append(text(middle, top + (FONT + 2) * row + 10, name, "middle"))
    top += (FONT + 2) * len(ends) + 4 * bool(ends)
    look = stroke(colours.INK, 1, "2,2")
    places = x.pixel(np.array([station.distance for station in profile.stations]))
    return [*(path((at, at), (top - 5, bottom), look) for at in places), *names], top
