"""Runs an exported time history with opstool's SmartAnalyze in place of the ladder: SCRIPT RESULT [same-test].

opstool is under the GPL and is no dependency of osbridge: this file runs in whichever Python has it.
"""

import json
import sys
import time
from pathlib import Path


def main(script: Path, result: Path, same_test: bool) -> None:
    exported = {"__name__": "exported"}
    exec(compile(script.read_text(encoding="utf-8"), script, "exec"), exported)
    ops = exported["load_opensees"]()
    job = exported["JOB"]
    started = time.process_time(), time.perf_counter()
    import opstool

    importing = time.process_time() - started[0], time.perf_counter() - started[1]
    test = {"testType": "NormUnbalance", "testTol": job["analysis"]["balance"]} if same_test else {}

    class Smart(exported["Ladder"]):
        smart = None

        def start(self, kind, *integrator, **options):
            super().start(kind, *integrator, **options)
            if kind == "Transient":
                self.smart = opstool.anlys.SmartAnalyze(
                    "Transient", tryAddTestTimes=True, tryAlterAlgoTypes=True, **test
                )
                self.smart.transient_split(sum(count for _, count in job["analysis"]["steps"]))

        def advance(self, attempt, size, *others):
            return self.smart.TransientAnalyze(size) >= 0 if self.smart else super().advance(attempt, size, *others)

    exported["Ladder"] = Smart
    exported["build_model"](ops)
    report, recorder = exported["analyse"](ops, job)
    result.with_suffix(".rows").write_bytes(recorder.values.tobytes())
    result.write_text(json.dumps({"report": report, "widths": recorder.widths, "importing": importing}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), same_test="same-test" in sys.argv[3:])
