import pytest

import osbridge
from tests.support import example


@pytest.fixture(scope="session")
def portal(tmp_path_factory):
    """One bay and one storey of the example frame, pushed once. Its sections have names that are English words."""
    model = example("rc-frame")
    sections = model["sections"]
    model["name"] = "Safety index </style> 1.5"
    model["sections"] = {"column": sections["C35"], "</script> $x^^$ 0.5": sections["deep"]}
    model["building"] |= {
        "grid": {"x": [0, 5], "y": [0, 4]},
        "storeys": [{"height": 3, "mass": 60}],
        "columns": [{"section": "column", "at": "all"}],
        "beams": [{"section": "</script> $x^^$ 0.5", "lines": "all"}],
    }
    model["analyses"] = {"pushover": {"angles": [0], "patterns": ["uniform"], "eccentricities": [0], "max_drift": 0.03}}
    return osbridge.run(model, tmp_path_factory.mktemp("portal"), jobs=1, lang="it")
