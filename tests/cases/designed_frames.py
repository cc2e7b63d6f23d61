"""Frames to design: one that can be followed by hand, and random ones."""

import contextlib
import json
import random
import re
import tempfile
from pathlib import Path

import numpy as np
import yaml

import osbridge
from osbridge.description.completion import COMPLETED_MODEL
from osbridge.engine.driver.analyses import analyse
from osbridge.engine.driver.loader import load_opensees
from osbridge.engine.response import Ending, Response
from osbridge.study.executor import Executor
from osbridge.study.folder import ResultsFolder
from osbridge.study.study import Study
from tests.support import example

AUTO = {"concrete": "C28/35", "rebar": "B450C", "cover": "30 mm", "reinforcement": "auto"}
LOADS = {"G1": 3.0, "G2": 2.0, "Q": 2.0, "psi2": 0.3}


def frame(storeys=2, x=(0, 5), y=(0, 5), code="NTC08", **force_based):
    model = example("frame-sized") | {"code": code, "analyses": {}}
    model["design"]["force_based"] |= force_based
    model["sections"] = {
        "column": {"type": "rc_column", "width": 0.45, "depth": 0.45, **AUTO},
        "beam": {"type": "rc_beam", "width": 0.3, "depth": 0.5, **AUTO},
    }
    model["building"] = {
        "grid": {"x": list(x), "y": list(y)},
        "storeys": [{"height": 3.2, "loads": dict(LOADS), "repeat": storeys}],
        "columns": [{"section": "column", "at": "all"}],
        "beams": [{"section": "beam", "lines": "all"}],
    }
    return model


def with_steel(model, column=(), beam=()):
    """The same frame with the user's steel."""
    given = {
        "column": {"bars": "8d20", "hoops": "d10/100mm", "legs": 3, "joint_hoops": True, **dict(column)},
        "beam": {"top": "4d16", "bottom": "3d16", "hoops": "d8/100mm", **dict(beam)},
    }
    for name, keys in given.items():
        del model["sections"][name]["reinforcement"]
        model["sections"][name] |= keys
    return model


def random_frame(seed):
    """Round or rectangular columns, T or plain beams, in either class and edition. Not all of them can be sized."""
    pick = random.Random(seed).choice
    spans = [[pick((3.5, 4.5, 5.5)) for _ in range(pick(counts))] for counts in ((1, 2, 3), (1, 2))]
    x, y = ([sum(each[:count]) for count in range(len(each) + 1)] for each in spans)
    options = {"steel_by": pick(("member", "member", "storey", "section"))}
    model = frame(pick((1, 2, 3, 4)), x, y, pick(("NTC08", "NTC18")), ductility_class=pick("AB"), frames=options)
    size = pick((0.45, 0.55, 0.65))
    shape = pick(({"diameter": size + 0.05}, {"width": size, "depth": size}, {"width": size + 0.1, "depth": size}))
    flange = pick(({}, {"flange": {"width": 0.9, "thickness": 0.12}}))
    model["sections"] = {
        "column": {"type": "rc_column", **shape, **AUTO},
        "beam": {"type": "rc_beam", "width": pick((0.3, 0.4)), "depth": pick((0.45, 0.5, 0.6)), **flange, **AUTO},
    }
    model["building"]["storeys"][0]["span"] = pick(("x", "y", "both"))
    model["site"]["hazard"]["SLV"]["ag"] = pick((0.12, 0.2, 0.26))
    return model


def _in_this_process(job, _timeout, _cancelled):
    """A linear job takes a hundredth of the time that starting its process would."""
    ops, data = load_opensees(), json.loads(job.serialised())
    ops.wipe()
    for name, *arguments in data["commands"]:
        getattr(ops, name)(*arguments)
    report, recorder = analyse(ops, data)
    rows = np.array(recorder.values).reshape(recorder.steps, len(recorder.row))
    history = {name: rows[:, at : at + recorder.widths[name]] for name, at in recorder.starts.items()}
    return Response(Ending.of(report), history)


def designed(source, overrides=None):
    """The findings of a model that has only linear analyses."""
    with (
        tempfile.TemporaryDirectory() as path,
        contextlib.closing(Executor(ResultsFolder(Path(path)), 1, 60, launch=_in_this_process)) as executor,
    ):
        return Study(osbridge.load(source, overrides)).run(executor)


def completed(findings):
    return yaml.safe_load(findings.files[COMPLETED_MODEL])


def named_sizes(text):
    """Those that a remedy names, as overrides."""
    return {key: float(value) for key, value in re.findall(r"(sections\.\w+\.\w+)=(\d+(?:\.\d+)?)", text)}


def sized_and_fed_back(source):
    """The sizes that had to be changed, and the checks that the completed model does not pass when it is read anew."""
    try:
        findings = designed(source)
        sizes = named_sizes(" ".join(findings.warnings))
    except osbridge.InputError as error:
        if not (sizes := named_sizes(str(error))):
            raise
    again = designed(completed(designed(source, sizes) if sizes else findings))
    return sizes, [check for check in again.checks if check.analysis == "force_based" and check.status != "pass"]
