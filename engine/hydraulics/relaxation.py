"""How far the unknowns of a mesh go towards their new values, round by round.

Most meshes settle with full steps. The later stages are for those that would swing for ever.
"""

from __future__ import annotations

# After these, substations and plants take part steps, so as not to rock the rings.
FULL_STEP_ROUNDS = 40
_PART_STEP = 0.25
# The round at which the pipes' temperatures begin to be relaxed, and by what factor their step
# shrinks in each. Sooner or faster saves rounds, but leaves more pipes marked as unsteady.
_OF_PIPES, _OF_PIPES_IF_LARGE = (80, 0.88), (10, 0.6)
_LARGE = 30_000  # nodes, from which the rounds take too long to wait for the last pipes


def of_terminals(round_number: int) -> float:
    return 1.0 if round_number < FULL_STEP_ROUNDS else _PART_STEP


def of_pipe_temperatures(round_number: int, nodes: int) -> float:
    """On a slope a nearly still pipe may warm up, start to flow, cool and stop, over and over.

    So in the end the pipes' temperatures come to rest at their means, for which the rings balance.
    """
    first_round, factor = _OF_PIPES if nodes < _LARGE else _OF_PIPES_IF_LARGE
    return 1.0 if round_number < first_round else 0.5 * factor ** (round_number - first_round)
