"""Steam in closed rings, against an integration with iapws, and its own balances."""

import fluids
import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.optimize import root

from helpers import column, house, line, located, point, problems, simulate, written
from meshes import random_mesh
from towns import CRS

from heatmains import engine
from heatmains.engine.physics import steam as properties

PLANT = point(0, 0, 100)
BORES = {50: 0.0545, 80: 0.0825, 100: 0.1071}
CATALOGUE = "name,dn,inner_mm,roughness_mm,u11,cost_per_m,max_temp_c\n" + "".join(
    f"DN{dn},{dn},{bore * 1000},0.05,0.4,1000,250\n" for dn, bore in BORES.items()
)
HOUSES = [house(500, 0, 100, kw=1200), house(250, 300, 130, kw=300)]


def triangle(**more):
    """The steam reaches the first house both ways, so it runs against the shortest way's tree."""
    return [
        line((0, 0, 100), (500, 0, 100), dn=50, m=500, **more),
        line((0, 0, 100), (250, 300, 130), dn=100, m=400, **more),
        line((500, 0, 100), (250, 300, 130), dn=80, m=1200, **more),
    ]


def designed(pipes, houses, plant=PLANT, **settings):
    given = {"load_field": "kw", "dn_field": "dn", "design_rules": "none", **settings}
    return engine.steam(pipes, houses, plant, CRS, **given)


def steam(pipes, houses=HOUSES, plant=PLANT, **settings):
    return simulate(pipes, houses, plant, medium="steam", **settings)


def by_feature(result):
    return sorted(result.pipes.rows, key=lambda row: row["src_fid"])


@pytest.fixture(scope="module")
def along():
    """From Pa and kg/s at a pipe's inlet to those at its outlet, with nothing of ours."""
    pa = np.linspace(3e5, 11e5, 17)
    pairs = [(IAPWS97(P=p / 1e6, x=1), IAPWS97(P=p / 1e6, x=0)) for p in pa]
    table = CubicSpline(pa, [(v.rho, v.mu, v.T - 273.15, (v.h - w.h) * 1e3) for v, w in pairs])

    def integrated(inlet, dn, metres, rise):
        def slopes(_, state):
            (density, viscosity, celsius, latent), bore = table(state[0]), BORES[dn]
            flux = state[1] / (np.pi / 4 * bore**2)
            darcy = fluids.Colebrook(flux * bore / viscosity, 5e-5 / bore)
            friction = darcy * flux**2 / (2 * density * bore)
            return -friction - density * 9.80665 * rise / metres, -0.4 * (celsius - 10) / latent

        return solve_ivp(slopes, (0, metres), inlet, rtol=1e-9).y[:, -1]

    return integrated


@pytest.mark.parametrize("job", [steam, designed])
@pytest.mark.parametrize("far", [0.3, 0.9])
def test_a_hilly_ring_against_iapws(job, far, along, tmp_path):
    def ends(flows):
        direct, top = along((1e6, flows[0]), 50, 500, 0), along((1e6, flows[1]), 100, 400, 30)
        return direct, top, along((top[0], top[1] - 0.5), 80, 1200, -30)

    def amiss(flows):
        direct, _, across = ends(flows)
        return (direct[0] - across[0]) / 1e5, direct[1] + across[1] - far

    found = root(amiss, (0.3 * far, 0.55 + 0.7 * far))
    direct, top, _ = ends(found.x)
    result = job(
        triangle(),
        [house(500, 0, 100, kw=far), house(250, 300, 130, kw=0.5)],
        catalogue_file=written(tmp_path, CATALOGUE),
        load_unit="kg/s",
        length_field="m",
        fittings_pct=0,
        ground_temp_c=10,
    )
    lost = 1e6 - 1e5 * np.array(column(result.consumers, "p_s_bar"))
    assert found.success and lost == approx([1e6 - direct[0], 1e6 - top[0]], rel=2e-3)
    assert [row["flow_kg_s"] for row in by_feature(result)[:2]] == approx(found.x, rel=2e-3)
    # It is taken at each pipe's mean pressure, and the direct one loses up to half of its own.
    assert result.condensed_kg_h == approx((found.x.sum() - far - 0.5) * 3600, rel=5e-3)


def test_the_reference_pipe(tmp_path):
    result = steam(
        [line((0, 0, 100), (500, 0, 140), dn=100, m=500)],
        [house(500, 0, 140, kw=1.5)],
        catalogue_file=written(tmp_path, CATALOGUE),
        load_unit="kg/s",
        length_field="m",
        fittings_pct=0,
        ground_temp_c=10,
        condensate="none",
    )
    assert 10 - result.least_pressure_bar == approx(10 - 7.550, rel=2e-3)
    assert result.condensed_kg_h == approx(58.2, rel=3e-3)
    assert "INVESTMENT" not in result.numbers and not problems(result, "size_assumed")


@pytest.mark.parametrize("condensate", ["pumped", "traps", "none"])
@pytest.mark.parametrize("seed", range(4))
def test_in_a_hilly_mesh_steam_condensate_and_heat_balance(seed, condensate):
    pipes, houses, plants = random_mesh(seed)
    result = steam(pipes, houses, plants[0], condensate=condensate, ground_temp_c=10)
    nodes = {row["node_id"]: row for row in result.nodes.rows}
    surplus, slack = dict.fromkeys(nodes, 0.0), dict.fromkeys(nodes, 1e-7)
    surplus[result.plants.rows[0]["node_id"]] = result.plant_flow_kg_s
    for row in result.consumers.rows:
        surplus[row["node_id"]] -= row["flow_kg_s"]
    for row in result.pipes.rows:
        start, end, condensed = nodes[row["from_node"]], nodes[row["to_node"]], row["cond_kg_h"]
        surplus[row["from_node"]] -= row["flow_kg_s"]
        surplus[row["to_node"]] += row["flow_kg_s"] - condensed / 3600
        if not row["vel_m_s"]:  # up to half of what condenses may come in at its other end
            for node in (row["from_node"], row["to_node"]):
                slack[node] += condensed / 7200
        density = properties.density((start["p_s_bar"] + end["p_s_bar"]) / 2 * 1e5)
        weight = density * 9.80665 * (end["z_m"] - start["z_m"])
        lost = (start["p_s_bar"] - end["p_s_bar"]) * 1e5
        assert lost == approx(row["dp_s_kpa"] * 1000 + weight, rel=2e-3, abs=1)
    assert all(abs(surplus[node]) <= slack[node] for node in nodes)

    trapped = sum(row["load_kg_h"] for row in located(result.fittings, kind="drip_trap"))
    assert trapped == approx(result.condensed_kg_h)
    numbers = result.numbers
    assert sum(column(result.pipes, "loss_kw")) == approx(result.heat_loss_kw)
    # From the plant's side: the steam that it raises, less the water that comes back or is added
    water = numbers["STEAM_T_A"] - numbers["MAKE_UP_M3_A"], numbers["MAKE_UP_M3_A"]
    back_c = {"pumped": 80, "traps": 100, "none": 0}[condensate]
    raised = (numbers["STEAM_T_A"] * 2777.1 - 4.19 * np.dot(water, (back_c, 10))) / 3600
    return_loss = numbers["PRODUCTION_MWH_A"] - raised
    assert (
        -2e-3 * raised
        < return_loss
        < max(sum(column(result.pipes, "loss_r_kw")) * 8.76, 2e-3 * raised)
    )


@pytest.mark.parametrize("condensate", ["pumped", "traps"])
@pytest.mark.parametrize("seed", range(4))
def test_a_design_with_rings_and_new_branches_is_as_its_simulation(seed, condensate):
    pipes, houses, plants = random_mesh(seed)
    x, y, z = np.array(pipes[-1]["geometry"]["coordinates"][1]) - PLANT["geometry"]["coordinates"]
    pipes.append(line((x, y, z + 100), (x + 300, y + 200, 105), dn=None))
    houses.append(house(x + 300, y + 200, 105, kw=300))
    design = designed(pipes, houses, plants[0], condensate=condensate)
    result = steam(design.pipes, houses, plants[0], condensate=condensate)
    assert not problems(design, "open") and not problems(result, "size_assumed")
    assert column(design.consumers, "status") == column(result.consumers, "status")
    for name in ("p_s_bar", "p_r_bar"):
        assert column(result.consumers, name) == approx(column(design.consumers, name))
    for name in ("FEASIBLE", "DRIP_TRAPS", "HEAT_LOSS_MWH_A", "TOP_VELOCITY_M_S"):
        assert result.numbers[name] == approx(design.numbers[name])


def test_the_sawtooth_falls_with_the_steam_whichever_way_a_pipe_was_drawn():
    """Down the long slope no riser is needed. Taken the other way, it would need many."""
    result = steam(triangle(), length_field="m")
    across = by_feature(result)[2]
    assert across["to_node"] == result.consumers.rows[0]["node_id"]
    assert located(result.fittings, kind="drip_trap", pipe_id=across["pipe_id"])
    risers = located(result.fittings, kind="riser", pipe_id=across["pipe_id"])
    assert all(each["z_m"] > 129 for each in risers)  # for the climb before the crest
    assert not problems(result, "dead_leg")


def test_a_return_without_sizes_is_chosen_and_said_to_be():
    result = steam(triangle(), length_field="m")
    (assumed,) = problems(result, "size_assumed")
    assert assumed["value"] == approx(2100) and "dn_r" in assumed["message"] and result.doubts
    assert result.feasible and set(column(result.pipes, "cost_r")) == {None}


def test_a_given_return_that_is_too_narrow_fails():
    wide = steam(triangle(dn_r="DN 50"), length_field="m")
    assert wide.feasible and not wide.doubts and column(wide.pipes, "dn_r") == [50] * 3
    narrow = steam(triangle(dn_r=20), length_field="m")
    assert (
        not narrow.feasible
        and "larger condensate line" in (problems(narrow, "back_pressure")[0]["message"])
    )


def test_the_return_has_the_pressure_of_the_worse_arm():
    pipes = triangle(dn_r=50)
    pipes[0]["properties"]["dn_r"] = 20
    result = steam(pipes, length_field="m")
    at_plant, direct = result.plants.rows[0]["p_r_bar"], by_feature(result)[0]
    assert result.consumers.rows[0]["p_r_bar"] == approx(at_plant + direct["dp_r_kpa"] / 100)


@pytest.mark.parametrize("head", [3.2, 3.5, 4, 5])
def test_both_arms_of_a_new_return_are_wide_enough_for_the_pumps(head):
    result = designed(triangle(), HOUSES, length_field="m", condensate_pump_bar=head)
    assert result.feasible and result.consumers.rows[0]["head_bar"] <= head


def test_a_ring_that_serves_nobody_is_under_steam():
    result = steam([*triangle(), line((0, 0, 100), (-90, 0, 100), dn=50)], [house(-90, 0, 100)])
    assert min(column(result.pipes, "cond_kg_h")) > 0
    assert sum(each["value"] for each in problems(result, "dead_leg")) == approx(
        sum(column(result.pipes, "length_m")) - 90
    )


def test_a_dead_ring_is_told_from_a_live_one_that_it_touches():
    corners = [(0, 0, 100), (-30, 0, 100), (-30, -40, 100), (0, 0, 100)]
    dead = [line(*ends, dn=50) for ends in zip(corners, corners[1:])]
    result = steam(triangle() + dead)
    assert sum(each["value"] for each in problems(result, "dead_leg")) == approx(120)
    assert result.rings == 2


def test_a_ring_beyond_a_pipe_that_is_not_built_stays_cold():
    pipes = [*triangle(), line((-90, 0, 100), (0, 0, 100), dn=None)]
    pipes.append(line((-90, 0, 100), (-200, 0, 100), dn=None))
    result = designed(pipes, [house(-200, 0, 100)], point(-90, 0, 100))
    again = steam(result.pipes, [house(-200, 0, 100)], point(-90, 0, 100))
    for each in (result, again):
        assert [row["length_m"] for row in each.pipes.rows if row["flow_kg_s"]] == approx([110])


def test_a_connection_without_a_size_is_not_too_fast():
    result = steam(triangle(), [house(0, -5, 100, kw=3000)])
    assert problems(result, "size_assumed") and not problems(result, "velocity")


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"plant": [PLANT, point(500, 0, 100)]}, "feeds the same pipes as another"),
        ({"load_pct": 50}, "LOAD_PCT.*does not apply"),
        ({"stations": [point(100, 0, kind="booster")]}, "no boosters or exchangers"),
        ({"pipes": triangle(dn_r=33)}, "feature 0.*no DN 33"),
    ],
)
def test_what_cannot_be_solved_is_refused(given, message):
    with pytest.raises(engine.InputError, match=message):
        steam(**{"pipes": triangle(), **given})


def test_a_price_has_no_effect():
    assert problems(steam(triangle(), drip_cost=1), "no_effect")
