"""The measured figures of docs/isolation.md.

python scripts/validate_isolation.py RESULTS   # a results folder of models/isolated-storey*.yaml
"""

import sys

import osbridge

PUBLISHED_PEAKS = {"SLV": 0.046, "SLC": 0.067}  # Gagliardi (2012), Table 4.10


def building(folder: str) -> None:
    results = osbridge.open_results(folder)
    print(f"{results.name}: {results.verdict}")
    for axis, design in results.summary["storey_isolation"].items():
        built = design["as_built"]
        print(f"Along {axis}: objective {design['stiffness']:.0f} kN/m, {design['yield_force']:.0f} kN")
        print(
            f"  isolation ratio {built['isolation_ratio']:.2f}, pushover against the sum "
            f"{built['pushover_deviation']:+.1%}"
        )
        for state, peaks in design["time_history"].items():
            sway = peaks["displacement"]
            point = built["points"][state]["displacement"]
            print(
                f"  {state}: point {1000 * point:.1f} mm, mean peak {1000 * sway:.1f} mm "
                f"({sway / PUBLISHED_PEAKS[state] - 1:+.0%} on the published), {peaks['share_of_roof']:.0%} of the "
                "roof's"
            )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    building(sys.argv[1])
