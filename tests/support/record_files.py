"""One synthetic motion, and the text of each file format that can hold it."""

import numpy as np

DT = 0.01
TIMES = DT * np.arange(400)


def motion(seed=0, times=TIMES):
    """A few sines under a bell, in g: smooth, at rest at both ends, with a peak of 0.3 g."""
    random = np.random.default_rng(seed)
    waves = np.sin(np.outer(times, 2 * np.pi * random.uniform(1, 8, 12)) + random.uniform(0, 7, 12)).sum(axis=1)
    waves *= np.sin(np.pi * times / times[-1]) ** 2
    return 0.3 * waves / np.abs(waves).max()


MOTION = motion()
GAL = 981 * MOTION


def wrapped(values, per_row, style):
    rows = (values[start : start + per_row] for start in range(0, len(values), per_row))
    return "".join("".join(format(value, style) for value in row) + "\n" for row in rows)


def table(*columns, separator=" ", style=".6f"):
    return "".join(separator.join(format(value, style) for value in row) + "\n" for row in zip(*columns, strict=True))


def peer(values=MOTION, title="Quake, 1/2/2000, Town, 90", size=None, content="ACCELERATION TIME SERIES IN UNITS OF G"):
    size = size or f"NPTS=   {len(values)}, DT=   .0100 SEC,"
    return f"A DATABASE\n{title}\n{content}\n{size}\n" + wrapped(values, 5, "15.7E")


def dyna(body=None, **changes):
    keys = {
        "EVENT_NAME": "Città",
        "EVENT_DATE_YYYYMMDD": "20000102",
        "STATION_CODE": "TWN",
        "SAMPLING_INTERVAL_S": "0.010000",
        "NDATA": len(GAL),
        "STREAM": "HNE",
        "UNITS": "cm/s^2",
        "PGA_CM/S^2": -294.3,
        "DATABASE_VERSION": "HEADER_FORMAT: DYNA 1.2",
        "DATA_TYPE": "ACCELERATION",
        "USER1": "",
    } | changes
    return "".join(f"{key}: {value}\n" for key, value in keys.items() if value is not None) + (body or table(GAL))


def csmip(channels=(("90 Deg", GAL),)):
    return "".join(
        f"Corrected accelerogram  1-2-3   Chan  {number}: {label}  from\nUncorrected Accelerogram Data\n"
        f"Start time: 1/2/00, 03:04:05.0 UTC\nStation No. 12345\n{len(values)} points of corrected "
        "accel and veloc data\n"
        f"    1  100    1\n {len(values)} points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.5)\n"
        f"{wrapped(values, 8, '10.5f')} {len(values)} points of veloc data equally spaced at .010 sec, in cm/sec.\n"
        f"{wrapped(values / 9, 8, '10.5f')}/&  ---- End of data for channel {number} ----\n"
        for number, (label, values) in enumerate(channels, start=1)
    )


def cosmos(kind="Corrected acceleration", units="cm/sec2", step_in_ms=10.0):
    reals = np.full(100, -999.0)
    reals[[33, 61, 63]] = 0.02, step_in_ms, 294.3
    return (
        f"{kind}  (Format v01.20 with 13 text lines)\nStatn No: 1 Town\nRcrd start time: 2000/01/02 03:04:05.6 UTC\n"
        f"Sta Chan   1: 360 Deg\n 100 Real-header values follow on  20 lines, Format= (5F15.6)\n"
        f"{wrapped(reals, 5, '15.6f')}   1 Comment line(s) follow\n| none\n"
        f"  {len(GAL)} acceleration pts, approx  4 secs, units={units}(04),Format=(1E15.6)\n"
        f"{wrapped(GAL, 1, '15.6e')}End-of-data for Chan 1\n"
    )


def knet(direction="E-W"):
    counts = np.round(GAL * 8223790 / 7845).astype(int) - 11000
    return (
        "Origin Time       2000/01/02 03:04:00\nStation Code      TWN001\nRecord Time       2000/01/02 03:04:05\n"
        f"Sampling Freq(Hz) 100Hz\nDuration Time(s)  4\nDir.              {direction}\n"
        f"Scale Factor      7845(gal)/8223790\nMax. Acc. (gal)   294.300\nMemo.\n{wrapped(counts, 8, '9d')}"
    )


def write_pairs(folder, count, times=TIMES):
    folder.mkdir(exist_ok=True)
    for number in range(count):
        for seed, bearing in enumerate(("000", "090"), start=2 * number):
            text = peer(motion(seed, times), f"Quake, 1/2/2000, Town {number}, {bearing}")
            (folder / f"town{number}-{bearing}.AT2").write_text(text)
    return folder


def smc(title="2 CORRECTED ACCELEROGRAM", component="360", angle_from_up=90, rate=100.0, changes=None):
    """`changes` are integers by their number in the format's description, from 1."""
    integers = np.full(48, -32768)
    known = {2: 2000, 3: 2, 13: angle_from_up, 16: 1, 17: len(GAL)} | (changes or {})
    integers[[number - 1 for number in known]] = list(known.values())
    reals = np.full(50, 1.7e38)
    reals[[1, 29, 31]] = rate, GAL.max(), GAL.min()
    text = [title, "*", "TWN", "2000 01 02 Quake", "*", f"station = Town     component= {component}", *"*****"]
    return "\n".join([*text, ""]) + (
        f"{wrapped(integers, 8, '10d')}{wrapped(reals, 5, '15.7E')}| 0.005 s before resampling\n"
        f"{wrapped(GAL, 8, '10.5f')}"
    )


def geonet(components=(("S16W", GAL),)):
    """Its raw record has another step and another count."""
    text = ""
    for label, values in components:
        numbers = np.zeros(100)
        numbers[[30, 33, 34, 35, 64, 65]] = 2 * len(values), len(values), len(values), len(values), 0.005, DT
        text += (
            "Corrected accelerogram 20000102_030405_TOWN_20 GNS Science\nSite TOWN   39 56 38S  176 35 04E\nTown\n"
            f"Number of points  {len(values)}    Duration 3.99 sec\nInstrument corrected data at 0.010 sec intervals\n"
            f"Component {label}\nAcceleration:  peak {10 * np.abs(values).max():8.1f} mm/s/s at 2.00 sec\n"
            "Velocity:      peak     1.65 mm/s   at  2.00 sec\nDisplacement:  peak    0.131 mm     at  2.00 sec\n"
            f"{wrapped(numbers, 10, '8g')}{wrapped(10 * values, 10, '8.2f')}{2 * wrapped(values / 9, 10, '8.3f')}"
        )
    return text
