import gc

import pytest

from tests.support.data_folder import PARTS, MissingData, data_folder

pytest_plugins = ["tests.support.engine_mark", "tests.support.repeatable"]


def pytest_configure():
    """Python's collector would otherwise take a seventh of the run, searching the libraries' own objects."""
    gc.set_threshold(100_000)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session")
def shared():
    """The folder of other people's records, hazard grid and experiments."""
    try:
        return data_folder(*PARTS)
    except MissingData as error:
        pytest.skip(str(error))
