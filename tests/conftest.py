import pytest

from tests.support.data_folder import PARTS, MissingData, data_folder

pytest_plugins = ["tests.support.engine_mark", "tests.support.repeatable"]


@pytest.fixture(scope="session")
def shared():
    """The folder of other people's records, hazard grid and experiments."""
    try:
        return data_folder(*PARTS)
    except MissingData as error:
        pytest.skip(str(error))
