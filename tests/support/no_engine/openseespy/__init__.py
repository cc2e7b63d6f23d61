"""What a test without the mark `engine` finds in place of OpenSeesPy. See tests/support/engine_mark.py."""

import os
from pathlib import Path

Path(os.environ["OSBRIDGE_TEST_ENGINE_SIGN"]).touch()
raise ImportError("a test that starts OpenSees needs @pytest.mark.engine")
