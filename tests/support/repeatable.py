"""Makes Hypothesis try the same examples in every run, and leave no file behind."""

import tempfile

from hypothesis import HealthCheck, configuration, settings
from hypothesis.internal.conjecture import providers

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    # The examples of a test share its `tmp_path`, and each writes its own file anew.
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("repeatable")

# Hypothesis also draws on the literals of whichever modules are loaded, and has no setting against it. The examples
# would then change with the tests that are chosen, and with any edit to the source.
providers.is_local_module_file = lambda path: False


def pytest_configure(config):
    caches = tempfile.TemporaryDirectory()
    config.add_cleanup(caches.cleanup)
    configuration.set_hypothesis_home_dir(caches.name)
