"""What the terminal says of storey isolation."""

from collections.abc import Iterator

from osbridge.report.wording import number
from osbridge.study.results import StoredResults


def headlines(results: StoredResults) -> Iterator[str]:
    for row in results.table("sizing").to_dict("records"):
        rise = f", rise ratio {row['rise_ratio']:g}" if row["rise_ratio"] > 0 else ""
        yield f"Sized building.braces.{row['entry']} ({row['type']}): {row['profile']}{rise}"
    for axis, design in results.summary.get("storey_isolation", {}).items():
        built = design.get("as_built", {})
        ratio = f"; isolation ratio {number(built['isolation_ratio'])}" if "isolation_ratio" in built else ""
        yield (
            f"Storey isolation along {axis}: objective {number(design['stiffness'])} kN/m and "
            f"{number(design['yield_force'])} kN{ratio}"
        )
        for title, points in (("capacity curve", built.get("points")), ("time histories", design.get("time_history"))):
            if points:
                sways = ", ".join(f"{state} {number(point['displacement'])} m" for state, point in points.items())
                yield f"  First floor, by the {title}: {sways}"
