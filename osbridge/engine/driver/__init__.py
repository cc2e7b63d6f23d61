"""The code that drives OpenSeesPy.

The worker runs it, and `osbridge export` copies it into the script, which is why the two agree. These modules
therefore import only the standard library and each other, and no two of them define the same name.
"""

MODULES = (
    "loader",
    "ladder",
    "loads",
    "panel_strength",
    "panels",
    "updates",
    "recorder",
    "weight",
    "damping",
    "analyses",
)
"""In the order in which a script needs them."""
