"""What the results say of the materials' strengths, and of the options in the checks of concrete members."""

from collections.abc import Iterator

from osbridge.assess.findings import Findings
from osbridge.codes.limit_states import LimitState
from osbridge.codes.nature import Nature
from osbridge.codes.ntc08.materials import CONCRETE_CLASSES, LEAST_CRACKED_STIFFNESS, REBAR_GRADES
from osbridge.description.materials import ConcreteEntry, RebarEntry
from osbridge.description.model import Model
from osbridge.description.sections.column import ColumnSectionEntry
from osbridge.description.sections.reinforced import ReinforcedSection
from osbridge.description.used_materials import has_mean_strength, has_measured_material, section_materials
from osbridge.structure.check_settings import CheckSettings
from osbridge.text import Text


def record_strengths(model: Model, findings: Findings) -> None:
    """For a building."""
    findings.warnings += _cracking_cautions(model)
    findings.warnings += _expected_strength_cautions(model)
    if not model.library.existing:
        findings.warnings += _weak_grade_cautions(model)
        return
    findings.warnings += _existing_grade_cautions(model)
    added = [
        section
        for section, materials in section_materials(model).items()
        if materials and not any(has_mean_strength(model, name) for name in materials)
    ]
    if added and has_measured_material(model):
        findings.assumptions.append(
            Text(
                "The members of section {added} are given by grades, so they are new, added ones: they are checked "
                "at design strengths, with no confidence factor ({clause}).",
                added=Text.joined(added),
                clause=model.edition.clauses["materials"],
            )
        )


def record_member_checks(model: Model, findings: Findings) -> None:
    """For a building's nonlinear analyses."""
    rules = CheckSettings.of(model)
    sections = {name: model.sections[name] for name in section_materials(model)}
    columns = {name: section for name, section in sections.items() if isinstance(section, ColumnSectionEntry)}
    if columns and rules.options.biaxial:
        findings.assumptions.append(
            Text(
                "A rectangular column's rotation and shear are checked in its two planes together at each step, by "
                "(D1/C1)² + (D2/C2)² ≤ 1, and a round one's for the resultant. The code has no such rule for a "
                "rectangular column; with checks.biaxial false each plane is checked on its own."
            )
        )
    elif columns:
        findings.assumptions.append(
            Text("A rectangular column is checked in each plane on its own, and a round one for the resultant.")
        )
    findings.assumptions += _exemptions(rules)
    reinforced = any(isinstance(section, ReinforcedSection) for section in sections.values())
    if reinforced:
        findings.assumptions.append(
            Text("Tension lowers the shear resistance without ties by degrees, as in EN 1992-1-1 6.2.2.")
        )
    if reinforced and model.edition.assessment.shear.cyclic:
        findings.assumptions.append(
            Text(
                "The shear resistance without ties counts (e = 1) until a member first yields, by its moment or its "
                "rotation, at either end and in either plane. The Circolare advises relying on it only where the "
                "plastic demand stays small."
            )
        )
    hooped = [name for name, column in columns.items() if column.joint_hoops]
    if hooped and not rules.capacity_designed:
        findings.warnings.append(
            Text(
                "The joints of section {hooped} count their hoops against diagonal tension. The Circolare's formula "
                "has no such term: each check also gives σt0, the stress without the hoops.",
                hooped=Text.joined(hooped),
            )
        )


def _exemptions(rules: CheckSettings) -> Iterator[str]:
    if LimitState.SLD in rules.exemptions.get(Nature.DUCTILE, ()):
        yield Text("In a new building of use class {use_class}, members may yield at SLD.", use_class=rules.use_class)
    if LimitState.SLC in rules.exemptions.get(Nature.BRITTLE, ()):
        yield Text("In a new building, the members' resistance is checked at SLV, and at SLC only their ductility.")


def _cracking_cautions(model: Model) -> Iterator[str]:
    assert model.building is not None
    reinforced = any(isinstance(model.sections[name], ReinforcedSection) for name in section_materials(model))
    if (reinforced or model.is_masonry) and model.building.cracked_stiffness < LEAST_CRACKED_STIFFNESS:
        yield Text(
            "building.cracked_stiffness is {cracked_stiffness:g}. Without an analysis of its own, cracking may "
            "take off half of the stiffness at most ({clause}).",
            cracked_stiffness=model.building.cracked_stiffness,
            clause=model.edition.clauses["cracking"],
        )


def _expected_strength_cautions(model: Model) -> Iterator[str]:
    expected = [name for name, entry in model.materials.items() if getattr(entry, "ductile_strength", "") == "expected"]
    if expected:
        yield Text(
            "Checks of deformation take {expected} at the expected strength. For new material the code asks for "
            "the design strength ({clause}), which may give lower capacities.",
            expected=Text.joined(expected),
            clause=model.edition.clauses["materials"],
        )


def _weak_grade_cautions(model: Model) -> Iterator[str]:
    """In a new building."""
    for name, entry in model.materials.items():
        if isinstance(entry, ConcreteEntry) and entry.grade and entry.fc:
            weak = entry.fc < CONCRETE_CLASSES[entry.grade]
        elif isinstance(entry, RebarEntry) and entry.grade and entry.fy:
            weak = entry.fy < REBAR_GRADES[entry.grade].fyk
        else:
            continue
        if weak:
            yield Text(
                "{name} is weaker than its grade, so the checks take its mean strength as the characteristic "
                "one. If it was measured in an existing building, give building.knowledge_level.",
                name=name,
            )


def _existing_grade_cautions(model: Model) -> Iterator[str]:
    """Where a grade may stand for material that is really old, or a mean for material that is really new."""
    by_section = section_materials(model)
    used = list(dict.fromkeys(name for materials in by_section.values() for name in materials))
    if used and not has_measured_material(model):
        yield Text(
            "The building has a knowledge level, but all its materials ({used}) are grades. They are checked as "
            "new, with no confidence factor, which may overrate an old building. Give the measured mean "
            "strengths, fc and fy, of the materials that exist.",
            used=Text.joined(used),
        )
    for section, materials in by_section.items():
        graded = [name for name in materials if not has_mean_strength(model, name)]
        if 0 < len(graded) < len(materials):
            yield Text(
                "Section {section} has a measured material beside {graded}, a grade, which is checked as new "
                "with no confidence factor. If that material exists too, give its mean strength.",
                section=section,
                graded=graded[0],
            )
    for name in used:
        if has_mean_strength(model, name) and getattr(model.materials[name], "grade", None):
            yield Text(
                "{name} has a mean strength, so it is checked as existing material and its grade sets no "
                "strength. If it is new, give the grade alone.",
                name=name,
            )
