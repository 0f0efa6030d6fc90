"""A run that takes over the searches of an earlier one gives just what a fresh run gives."""

import copy
import json
from dataclasses import replace

import numpy as np
import pytest

import towns
from helpers import CATALOGUE, CRS, box, dem, house, line, point, written

from heatmains import engine
from heatmains.engine.base import memory as memory_module
from heatmains.engine.base.memory import Memory
from heatmains.engine.jobs import JOBS
from heatmains.engine.media import DEFAULT_MEDIUM

SETTINGS = JOBS["plan"].settings(DEFAULT_MEDIUM)
TABLES = ("pipes", "consumers", "nodes", "fittings", "problems")
GROUPS = 12
FILES = {
    "catalogue_file": CATALOGUE,
    "service_catalogue_file": CATALOGUE,
    "street_class_file": "class,factor\nlane,4\nroad,1\n",
    "hourly_file": "kw\n" + "".join(f"{100 + hour % 700}\n" for hour in range(8760)),
}
FIELDS = {
    **dict.fromkeys(("street_class_field", "name_field"), "kind"),
    **dict.fromkeys(("bridge_field", "tunnel_field", "mandatory_field"), "marked"),
    **dict.fromkeys(("return_temp_field", "min_supply_field", "annual_field"), "sixty"),
    "plant_capacity_field": "kw",
}


def hamlet():
    """Two ways round a block, and a house that is hidden behind another."""
    road, lane = {"kind": "road", "few": 1, "marked": 0}, {"kind": "lane", "few": 3, "marked": 1}
    own = {"kind": "house", "few": 2, "sixty": 60, "marked": 0}
    return {
        "streets": [
            line((0, 0), (300, 0), (300, 100), **road),
            line((0, 0), (0, 100), (300, 100), **lane),
        ],
        "consumers": [
            box(80, -22, 120, -10, kw=300, **own),
            box(95, -45, 105, -35, kw=60, **own),
            box(240, 110, 255, 125, kw=400, **own),
            house(315, 40, kw=90, **own),
            house(150, 160, kw=3, **{**own, "marked": 1}),
        ],
        "plant": [point(-10, 0, kw=500, few=2)],
    }


def outcome(town, **settings):
    """All that a user gets, as text, so that NaN equals NaN."""
    try:
        result = engine.plan(**town, crs=CRS, **{"load_field": "kw", "tariff_mwh": 180, **settings})
    except engine.InputError as error:
        return str(error)
    tables = [getattr(result, name).__geo_interface__["features"] for name in TABLES]
    return json.dumps([result.numbers, tables], default=str)


def rerun(memory, town, **settings):
    with memory.in_use():
        return outcome(town, **settings)


@pytest.fixture
def searched(monkeypatch):
    """The names of the searches that really ran under a memory."""
    names, answer = [], Memory.answer

    def noting(self, search, arguments, named):
        def noted(*given, **more):
            names.append(search.__name__)
            return search(*given, **more)

        noted.__module__, noted.__qualname__ = search.__module__, search.__qualname__
        return answer(self, noted, arguments, named)

    monkeypatch.setattr(Memory, "answer", noting)
    return names


def another_value(setting, random, folder):
    if setting.kind == "number":
        usual = setting.start or setting.practice or max(setting.low, 0) + 2
        return float(np.clip(usual * random.choice((0.6, 1.4)), setting.low, setting.high))
    if setting.kind == "choice":
        return str(random.choice([each for each in setting.choices if each != setting.start]))
    if setting.kind == "flag":
        return not setting.start
    if setting.kind == "file":
        return written(folder, FILES[setting.key], f"{setting.key}.csv")
    return FIELDS.get(setting.key, "few") if setting.kind == "column" else "CHF"


@pytest.mark.slow
@pytest.mark.parametrize("group", range(GROUPS))
def test_a_change_of_any_setting_gives_what_a_fresh_run_gives(group, tmp_path):
    random, town, primed = np.random.default_rng(group), hamlet(), Memory()
    usual = {"connect": "value" if group == 0 else "all", "street_class_field": "kind"}
    rerun(primed, town, **usual)
    designed = 0
    for setting in SETTINGS[group::GROUPS]:
        changed = {**usual, setting.key: another_value(setting, random, tmp_path)}
        fresh = outcome(town, **changed)
        assert rerun(copy.copy(primed), town, **changed) == fresh, setting.key
        designed += fresh.startswith("[")
    assert designed >= len(SETTINGS[group::GROUPS]) - 4


@pytest.mark.parametrize(
    "change",
    [
        {"tariff_mwh": 213.7},
        {"max_pressure_bar": 10},
        {"pump_inlet_bar": 3, "consumer_dp_bar": 1, "pressure_holding": "free"},
    ],
)
def test_a_tariff_or_a_pressure_searches_nothing(change, searched):
    made, memory = towns.dense_town(1), Memory()
    town = {"streets": made.lines, "consumers": made.consumers, "plant": made.plant}
    rerun(memory, town)
    assert len(set(searched)) >= 4
    searched.clear()
    assert rerun(memory, town, **change) == outcome(town, **change)
    assert searched == []


def test_choosing_by_value_at_another_tariff_keeps_the_route_to_all_and_the_shortlist(searched):
    memory, town = Memory(), hamlet()
    rerun(memory, town, connect="value")
    assert "grown" in searched
    searched.clear()
    again = rerun(memory, town, connect="value", tariff_mwh=183.3)
    assert again == outcome(town, connect="value", tariff_mwh=183.3)
    assert searched == ["upper_bound"]


def test_no_way_is_looked_for_outside_a_remembered_search(monkeypatch):
    from heatmains.engine.routing import route_tree, sight

    memory, town = Memory(), hamlet()
    first = rerun(memory, town)
    monkeypatch.setattr(route_tree.RouteTree, "try_path", None)
    monkeypatch.setattr(sight.Legs, "__init__", None)
    assert rerun(memory, town) == first


@pytest.mark.parametrize("connect", ["all", pytest.param("value", marks=pytest.mark.slow)])
def test_edited_layers_and_files_give_what_a_fresh_run_gives(connect, tmp_path):
    memory, town, results = Memory(), hamlet(), []
    classes = written(tmp_path, FILES["street_class_file"], "classes.csv")
    given = {"connect": connect, "street_class_field": "kind", "street_class_file": classes}
    edits = [
        lambda: None,
        lambda: written(tmp_path, "class,factor\nlane,1\nroad,9\n", "classes.csv"),
        lambda: town["consumers"][2]["properties"].update(kw=1400),
        lambda: town["consumers"][0]["properties"].update(kind="school"),
        lambda: town["consumers"].reverse(),
        lambda: town["consumers"].append(box(60, -9, 140, -4, kw=None)),
        lambda: town["streets"].append(line((0, 0), (250, 100), kind="lane")),
        lambda: town.update(obstacles=[box(100, 30, 150, 70)]),
        lambda: town.update(existing_pipes=[line((0, 0), (300, 0), dn=100)]),
        lambda: town.update(dem=dem(lambda x, y: x / 20, south=-80)),
        lambda: town.update(plant=[point(310, 110)]),
    ]
    for edit in edits:
        edit()
        given["existing_dn_field"] = "dn" if "existing_pipes" in town else None
        results.append(outcome(town, **given))
        assert rerun(memory, town, **given) == results[-1]
    assert len(set(results)) == len(edits) and all(each.startswith("[") for each in results)


def test_a_cancelled_run_spoils_nothing(searched):
    town = hamlet()
    fresh = outcome(town)
    for last in (0.05, 0.2, 0.35, 0.5, 0.7, 0.9):
        memory = Memory()
        with pytest.raises(engine.Cancelled):
            rerun(memory, town, progress=lambda share, _, last=last: share > last)
        searched.clear()
        assert rerun(memory, town) == fresh
    assert searched == []  # the last was cancelled when all was searched


def test_only_the_last_town_is_kept_and_scripts_keep_nothing(searched):
    memory, alone, other = Memory(), Memory(), {**hamlet(), "plant": [point(310, 110)]}
    other["consumers"].pop()
    rerun(memory, hamlet())
    rerun(memory, other)
    rerun(alone, other)
    assert memory.size == alone.size > 0
    searched.clear()
    outcome(other)
    assert searched == [] and memory_module._in_use.get() is None


def test_an_answer_is_a_copy_that_refers_to_the_arguments_of_its_own_run():
    @memory_module.reusable
    def doubled(heights):
        calls.append(None)
        return heights, 2 * heights.values

    calls, memory, first = [], Memory(), dem(lambda x, y: x, east=0, north=0)
    with memory.in_use():
        doubled(first)[1][:] = 0
        same = copy.deepcopy(first)
        given, cells = doubled(same)
        assert given is same and np.array_equal(cells, 2 * first.values) and len(calls) == 1
        for other in (
            first.values.reshape(1, -1),
            first.values.view(np.int64),
            first.values + 1e-9,
        ):
            doubled(replace(first, values=other))
    assert len(calls) == 4
