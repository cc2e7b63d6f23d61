"""What the results say of how a model's curve or protocol was read."""

from osbridge.assess.findings import Findings
from osbridge.description.model import Model


def record_tables(model: Model, findings: Findings) -> None:
    if model.capacity_curve:
        findings.warnings += model.capacity_curve.read().warnings
    if model.specimen:
        loading = model.specimen.protocol.loading()
        findings.warnings += loading.warnings
        if loading.cycles:
            findings.assumptions.append(
                f"The protocol's table gives amplitudes and their numbers of cycles, {loading.cycles} in all. Each "
                "cycle goes to the amplitude and then to its opposite, and the last returns to zero."
            )
