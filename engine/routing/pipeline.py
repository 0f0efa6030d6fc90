"""The steps of a route, in order."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..business.case import BusinessCase
from ..reading.inputs import Inputs
from ..settings import Settings
from .plant_limits import within_capacities
from .router import Route, Router
from .value import Losses, unprofitable

_MOST_ROUNDS = 4  # of leaving out buildings that do not pay; each routes and designs anew
_WORTH_A_ROUND = 0.002  # of the value, once the first round is done
_MOST_WORK = 1.25  # buildings routed again over all rounds, as a share of those at the start


def route(inputs: Inputs, settings: Settings, progress: Progress) -> Route:
    by_value = settings.route.connect == "value"
    first = progress.part(0, 0.45) if by_value else progress
    router = Router.of(inputs, settings, first)
    laid = within_capacities(router, Router.for_all, first)
    return _most_valuable(router, laid, progress.part(0.45, 1)) if by_value else laid


def _most_valuable(router: Router, laid: Route, progress: Progress) -> Route:
    """Prunes, routes and designs in turn, for as long as the designed network gains by it."""
    case = BusinessCase.of(laid.designed(progress.part(0, 0.25)))
    corridors, mandatory = router.corridors, router.mandatory
    building_of_row = np.searchsorted(corridors.buildings, corridors.lead)
    connect = corridors.summed(laid.network.consumer_node >= 0) > 0
    losses, work = Losses.none(len(connect)), _MOST_WORK * connect.sum()
    for done in range(_MOST_ROUNDS):
        fewer = losses.plus(unprofitable(case, building_of_row, mandatory))
        left = (connect & fewer.stays).sum()
        work -= left
        gain = -np.nansum(fewer.share[losses.stays])
        if not left or work < 0 or gain <= (_WORTH_A_ROUND * abs(case.npv) if done else 0):
            break
        part = progress.part(0.25, 1).part(1 - 0.3**done, 1 - 0.3 ** (done + 1))
        smaller = within_capacities(
            router, partial(Router.without, laid=laid, losses=fewer), part.part(0, 0.7)
        )
        its_case = BusinessCase.of(smaller.designed(part.part(0.7, 1)))
        if its_case.npv <= case.npv or (case.design.feasible and not its_case.design.feasible):
            break
        laid, case, losses = smaller, its_case, fewer
    if case.npv < 0 and not (mandatory & connect).any():
        raise _nothing_pays(case)
    return replace(laid, case=case)


def _nothing_pays(case: BusinessCase) -> InputError:
    return InputError(
        Text(
            "No network was found that pays at a tariff of {tariff:g} per MWh: the heat would "
            "cost {cost:.0f}. Raise TARIFF_MWH, mark some buildings as mandatory, or set CONNECT "
            "to all.",
            tariff=case.settings.business.tariff_mwh,
            cost=case.cash_flow.heat_cost or 0,
        )
    )
