"""Invented hazard grids, in the layout of the Ministry's file."""

import math

YEARS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
HEADER = ["OBJECTID", "ID", "LON", "LAT", *(f"T{years}{name}" for years in YEARS for name in ("ag", "F0", "Tc"))]
STEP = 0.05
STEP_EAST = STEP / math.cos(math.radians(43))
# Two whole cells side by side, and under the western one a cell that lacks its south-eastern corner.
AG_BY_NODE = {20000: 0.10, 20001: 0.20, 20002: 0.30, 20222: 0.14, 20223: 0.24, 20224: 0.34, 20444: 0.18}


def point(east, south):
    """Latitude and longitude, so many cells from node 20000."""
    return 43 - south * STEP, 12 + east * STEP_EAST


def rows():
    """ag is the node's at 475 years, and grows as the square root of the return period."""
    table = [list(HEADER)]
    for count, (node, ag) in enumerate(AG_BY_NODE.items(), start=1):
        lat, lon = point(*reversed(divmod(node - 20000, 222)))
        values = [value for years in YEARS for value in (round(10 * ag * math.sqrt(years / 475), 6), 2.5, 0.3)]
        table.append([count, node, round(lon, 7), round(lat, 7), *values])
    return table


def write(path, table=None, separator=",", decimal=".", encoding="utf-8"):
    lines = [separator.join(str(cell).replace(".", decimal) for cell in row) for row in table or rows()]
    path.write_text("\n".join(lines) + "\n", encoding=encoding)
    return path
