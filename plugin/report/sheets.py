"""The spreadsheet's sheets. `output/ownership.py` knows them again by their headers."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.base.field import Field
from ...engine.base.progress import SILENT, Progress
from ...engine.business.case import BusinessCase
from ...engine.business.labels import LINES, PARTS
from ...engine.designing.circuit import Design
from ...engine.findings.titles import TITLES
from ...engine.media import GROUP_TITLES
from ...engine.network.model import LIVE
from ...engine.operating.design import AnyDesign
from ...engine.reading.uses import UNHEATED
from ...engine.results.business_numbers import BUSINESS_NUMBERS, RANGES
from ...engine.results.fields import FIELDS, NUMBERS, TABLE_FIELDS
from ...engine.results.left_out import by_an_earlier_route
from ...engine.results.presentation import presentation_of
from ...engine.results.quantities import bill_of_quantities, billed_kinds
from ...engine.results.table import Table
from ...engine.site.fittings import FITTING_NAMES
from ..labels import EARLIER_REASONS, keyword_label, label_of, layer_label, setting_text, yes_or_no
from ..names import consumer_names
from ..quoting import unit_text
from ..translation import tr
from .heading import Heading, parts_of_layers
from .stations import station_names
from .tables import filled_fields, settings_used
from .xlsx import Sheet

_OF_CONSUMERS = "build_year dp_bar t_s_c plant_fid spare_kw limit_pipe limit_by"


def quantities_sheet(design: AnyDesign, stations: Table) -> Sheet:
    """The totals come last. New columns go at the end: scripts may count the released ones."""
    currency, bill = design.conditions.settings.business.currency, bill_of_quantities(design)
    kinds, presentation = billed_kinds(design), presentation_of(design)
    summed = [tr("Trench [m]"), tr("Surface [m²]"), tr("Excavation [m³]"), tr("Gravel [m³]")]
    summed += [tr("Investment"), *(tr(FITTING_NAMES[kind]) for kind in kinds)]
    amounts = [
        [q.length, q.surface, q.excavation, q.gravel, q.investment, *q.fittings.values()]
        for q in bill
    ]
    roles = tr(PARTS["mains"]), tr(PARTS["services"])
    rows: list[list[Any]] = [
        [q.product, round(q.dn), *own, roles[q.is_service], q.unit_price, q.factor, currency]
        for q, own in zip(bill, amounts)
    ]
    for q in presentation.condensate_quantities(design):
        amounts.append([0, 0, 0, 0, q.investment, *[0] * len(kinds)])  # the trench counts once
        priced = tr("Condensate line"), q.unit_price, q.factor, currency
        rows.append([q.product, round(q.dn), q.length, *amounts[-1][1:], *priced])
    costs = stations.cells(FIELDS["cost"]) if len(stations) else []
    items = [(*each, tr(PARTS["zoning"])) for each in zip(station_names(stations), costs)]
    fittings = presentation.priced_fittings(design).items()
    items += [(tr(name), cost, tr("Fittings")) for name, cost in fittings if cost]
    for name, cost, role in items:
        amounts.append([0, 0, 0, 0, cost, *[0] * len(kinds)])
        rows.append([name, None, *amounts[-1], role, None, None, currency])
    totals = [sum(own[column] for own in amounts) for column in range(len(summed))]
    rows.append([tr("Total"), None, *totals, None, None, None, currency])
    pricing = [tr("Role"), tr("Price per metre"), tr("Mean cost factor"), tr("Currency")]
    settings = design.conditions.settings
    size = f"{tr('Outer diameter')} [mm]" if settings.medium.has_outer_sizes(settings) else "DN"
    return Sheet(tr("Bill of quantities"), [tr("Product"), size, *summed, *pricing], rows)


def consumers_sheet(design: AnyDesign, table: Table, progress: Progress) -> Sheet:
    consumers, currency = (
        design.network.district.consumers,
        design.conditions.settings.business.currency,
    )
    listed = consumers.layer.in_area  # those outside the area have no row
    rows = np.flatnonzero(listed).tolist()
    described = consumer_names(design, rows, progress.part(0, 0.3))
    names = [consumers.names[row] or name for row, name in zip(rows, described)]

    progress.at(0.3)

    def cells(name: str) -> list[Any]:
        return table.cells(FIELDS[name])

    states = {code: tr(title) for code, title in TITLES.items()}
    states.update({LIVE: tr("Connected"), UNHEATED: tr("Unheated")})
    statuses = [
        tr(EARLIER_REASONS[code]) if is_earlier else states.get(code, code)
        for code, is_earlier in zip(cells("status"), by_an_earlier_route(design)[listed])
    ]
    columns = [
        (tr("Input feature"), cells("src_fid")),
        (tr("Name"), names),
        (tr("Status"), statuses),
    ]
    more = _OF_CONSUMERS.split()
    if presentation_of(design).has_short_consumers_sheet:
        columns.append((f"{tr('Connected load')} [kW]", cells("load_kw")))
        columns.append((f"{tr('Annual heat')} [MWh/a]", cells("heat_mwh_a")))
    else:
        more = [field.name for field in table.fields if field.type is float]
    if filled_fields(table, ["npv"]):
        columns.append((f"{tr('Net present value')} [{currency}]", cells("npv")))
    columns += [(label_of(field), table.cells(field)) for field in filled_fields(table, more)]
    progress.at(0.6)
    shares = (field for field in table.fields if field.name.startswith("share_"))
    columns += [(label_of(field), table.cells(field)) for field in shares]
    households = filled_fields(table, TABLE_FIELDS["households"].split())
    more_columns = [_household_column(table, field, currency) for field in households]
    if (is_estimate := design.network.district.loads.is_estimate[listed]).any():
        columns.append((tr("The load is an estimate"), list(map(yes_or_no, is_estimate))))
    progress.at(0.8)
    header, values = zip(*columns, *more_columns)
    return Sheet(tr("Consumers"), header, list(zip(*values)))


def _household_column(table: Table, field: Field, currency: str) -> tuple[str, list[Any]]:
    if field.is_money:
        return f"{tr(field.label)} [{unit_text(field, currency)}]", table.cells(field)
    return tr(field.label), [keyword_label(each) if each else None for each in table.cells(field)]


def business_sheet(numbers: dict[str, Any], currency: str) -> Sheet:
    """Exact, each with the ends of its range beside it."""
    ends = {name for pair in RANGES.values() for name in pair}
    rows = []
    for name in (each for each in BUSINESS_NUMBERS if each not in ends):
        field, value = NUMBERS[name], numbers[name]
        low, high = (numbers.get(each) for each in RANGES.get(name, ("", "")))
        shown = keyword_label(value) if field.type is str else value
        rows.append([tr(field.label), shown, low, high, unit_text(field, currency) or None, name])
    header = [tr("Figure"), tr("Value"), tr("Low end"), tr("High end"), tr("Unit"), "Parameter"]
    return Sheet(tr("Business case"), header, rows)


def table_sheet(title: str, table: Table, progress: Progress = SILENT) -> Sheet:
    fields = filled_fields(table, [field.name for field in table.fields])
    columns = map(table.cells, progress.each(fields, every=1))
    return Sheet(title, [label_of(field) for field in fields], list(zip(*columns)))


def stations_sheet(stations: Table) -> Sheet:
    sheet = table_sheet(tr("Stations"), stations)
    rows = [(name, *row[1:]) for name, row in zip(station_names(stations), sheet.rows)]
    return replace(sheet, header=[tr("Station"), *sheet.header[1:]], rows=rows)


def cash_flow_sheet(design: Design) -> Sheet:
    flow, currency = BusinessCase.of(design).cash_flow, design.conditions.settings.business.currency
    money = {tr(LINES[name]): line for name, line in flow.lines.items()}
    money[tr("Balance")] = flow.net
    money[tr("Present value")] = flow.discounted
    money[tr("Present value so far")] = np.cumsum(flow.discounted)
    header = [
        tr("Year"),
        f"{tr('Annual heat sold')} [MWh]",
        *(f"{name} [{currency}]" for name in money),
    ]
    by_year = np.column_stack((flow.sold, *money.values())).tolist()
    return Sheet(tr("Cash flow"), header, [[year, *row] for year, row in enumerate(by_year)])


def settings_sheet(design: AnyDesign, job: str, heading: Heading) -> Sheet:
    about = {tr("Title"): heading.title, tr("Author"): heading.author, tr("Date"): heading.date}
    if design.inputs.area is not None:
        about[tr("Area")] = layer_label(design.inputs.area)
    rows: list[list[Any]] = [
        [tr("Project"), name, value, None, None] for name, value in about.items()
    ]
    rows += [[tr("Layers"), *each, None, None] for each in parts_of_layers(design)]
    for setting, used in settings_used(design, job):
        value = used
        if used is not None and setting.kind != "number":
            value = setting_text(setting, Path(used).name if setting.kind == "file" else used)
        group, unit = tr(GROUP_TITLES[setting.group]), tr(setting.unit) or None
        rows.append([group, tr(setting.label), value, unit, setting.key.upper()])
    header = [tr("Group"), tr("Setting"), tr("Value"), tr("Unit"), "Parameter"]
    return Sheet(tr("Settings"), header, rows, is_rounded=False)
