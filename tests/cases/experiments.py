"""Laboratory tests as models, from their stated properties with nothing fitted."""


def wall_rw2(data):
    """Thomsen and Wallace (1995, 2004). Bar diameters are those of the stated areas."""
    return {
        "osbridge": 1,
        "name": "Wall RW2",
        "materials": {
            "concrete": {"type": "concrete", "fc": 34.0, "E": 27580},
            "boundary": {"type": "rebar", "fy": 434, "fu": 641, "eps_su": 0.10},
            "web": {"type": "rebar", "fy": 448, "fu": 586, "eps_su": 0.08},
        },
        "sections": {
            "RW2": {
                "type": "rc_wall",
                "length": "1219 mm",
                "thickness": "102 mm",
                "concrete": "concrete",
                "rebar": "boundary",
                "cover": "7.9 mm",
                "boundary": {"length": "190.5 mm", "bars": "8d9.53", "hoops": "d4.76/50.8mm", "legs": 2},
                "web": {"bars": "d6.41/190.5mm", "horizontal": "d6.4/190.5mm", "rebar": "web"},
            }
        },
        "specimen": {
            "type": "cantilever",
            "section": "RW2",
            "height": "3658 mm",
            "axial_load": 378,
            "protocol": {"file": str(data / "experiments" / "wall-rw2.csv")},
        },
    }


def column_tanaka_park(data):
    """Tanaka and Park (1990), No. 5."""
    return {
        "osbridge": 1,
        "name": "Tanaka and Park, column 5",
        "materials": {
            "concrete": {"type": "concrete", "fc": 32.0},
            "bars": {"type": "rebar", "fy": 511, "fu": 675},
            "ties": {"type": "rebar", "fy": 325, "fu": 429},
        },
        "sections": {
            "column": {
                "type": "rc_column",
                "width": "550 mm",
                "depth": "550 mm",
                "concrete": "concrete",
                "rebar": "bars",
                "hoop_rebar": "ties",
                "cover": "40 mm",
                "bars": "12d20",
                "hoops": "d12/110mm",
                "legs": 4,
            }
        },
        "specimen": {
            "type": "cantilever",
            "section": "column",
            "height": "1650 mm",
            "axial_load": 968,
            "protocol": {"file": str(data / "experiments" / "column-tanaka-park-5.csv")},
        },
    }
