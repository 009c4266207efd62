import pytest

from validation.studies import plane_stress


@pytest.fixture(scope="session")
def described():
    """The model's beam, and any other models named, from inputs."""

    def read(inputs, *others):
        found = plane_stress.described(inputs, "beam", *others)
        return found if others else found[0]

    return read
