"""A building's linear response, from which the linear analyses follow by superposition."""

from typing import NamedTuple

from osbridge.assess.linear.modal import Modes
from osbridge.structure.monitors import History
from osbridge.structure.structure import Structure


class Elastic(NamedTuple):
    structure: Structure
    modes: Modes
    history: History
    """The state under gravity, and then with a unit load added on each freedom that has mass."""
