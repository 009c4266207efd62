import pytest

from xlfrp.calculations.plane_stress import PLANE_STRESS
from xlfrp.core.members import Entry
from xlfrp.core.result import only_evaluation, solve


@pytest.fixture(scope="session")
def described():
    """The model's beam, and any other models named, from inputs."""

    def read(inputs, *others):
        result = solve(PLANE_STRESS, [Entry(*item) for item in inputs.items()])
        found = only_evaluation(result).read("beam", *others)
        return found if others else found[0]

    return read
