"""Choosing the steel of beams and columns, or saying what size would let some steel work."""

from typing import NamedTuple

from osbridge.assess.findings import Findings
from osbridge.assess.force_based import ANALYSIS
from osbridge.assess.force_based.frame_demands import (
    FrameAnalysis,
    given_steel,
)
from osbridge.assess.force_based.frames import as_check
from osbridge.assess.linear.storey_checks import storey_checks
from osbridge.description.completion import unsized_sections, with_values
from osbridge.description.frame_completion import SizedMember, with_frame_steel
from osbridge.description.model import Model
from osbridge.design.frames.catalogue import typed_steel
from osbridge.design.frames.enlargement import NO_SIZE_HELPS, Sizes, enlarged
from osbridge.design.frames.frame import Reinforcement
from osbridge.design.frames.quantity import quantities
from osbridge.design.frames.sizing import size
from osbridge.design.frames.verification import requirements
from osbridge.errors import AnalysisError, InputError
from osbridge.sizing.analyst import Analyst
from osbridge.sizing.redesign import DesignTrial, redesign
from osbridge.sizing.wording import cause
from osbridge.structure.requirement import Requirement
from osbridge.text import Text

_ENLARGEMENTS = 8
_REDESIGN = ("design", "force_based", "frames", "redesign")


class _Sized(NamedTuple):
    model: Model
    """Still with `reinforcement: auto`."""
    analysis: FrameAnalysis
    steel: Reinforcement
    blocked: list[Requirement]
    """What the sized members cannot meet, the worst first; but before all, what no size would mend."""
    too_flexible: list[Requirement]
    """What the storeys do not meet. Steel has no bearing on it."""

    def completed(self) -> Model:
        auto = _auto(self.model)
        members = []
        for designed in self.analysis.frame.members:
            member = designed.member
            if member.section.name in auto:
                start, end = member.ends
                steel = typed_steel(self.steel.of(designed))
                members.append(
                    SizedMember(member.source, member.section.name, member.level, (start.point, end.point), steel)
                )
        return with_frame_steel(self.model, auto, members)


def size_frames(model: Model, analyst: Analyst, findings: Findings) -> Model:
    """The model with steel in its beams and columns that have `reinforcement: auto`."""
    assert model.design.force_based is not None
    options = model.design.force_based.frames.redesign
    if options and (not model.analyses.pushover or (model.building and model.building.walls)):
        message = "is for a frame with no walls, and needs `analyses.pushover`; add that, or remove this"
        raise InputError(model.problem(_REDESIGN, message))
    sized = _size(model, analyst)
    if sized.blocked:
        worst = sized.blocked[0]
        message = f"no reinforcement can work: {cause(as_check(model, worst))}. {_remedy(sized, analyst)}"
        raise InputError(
            model.problem(("sections", _sections_of(sized.analysis)[worst.subject], "reinforcement"), message)
        )
    if sized.too_flexible:
        findings.warnings.append(
            Text("No steel can mend this: {cause}.", cause=cause(as_check(model, sized.too_flexible[0])))
        )
        findings.warnings.append(_remedy(sized, analyst))
    findings.assumptions.append(
        Text(
            "Sized beams and columns have about the lightest bars and hoops that meet the design's checks. The "
            "nonlinear analyses play no part in the choice, and so can prove it wrong."
        )
    )
    if not options:
        return sized.completed()

    def attempt(q: float) -> DesignTrial[Model] | None:
        again = _size(with_values(model, {("design", "force_based", "q"): q}), analyst)
        return None if again.blocked else _pushed(again, analyst)

    return redesign(_pushed(sized, analyst), attempt, options, findings)


def _auto(model: Model) -> list[str]:
    return unsized_sections(model, "rc_beam") + unsized_sections(model, "rc_column")


def _sections_of(analysis: FrameAnalysis) -> dict[str, str]:
    """By the name of a member, or of a joint, whose hoops are those of the column below."""
    frame = analysis.frame
    names = {designed.name: designed.member.section.name for designed in frame.members}
    return names | {node.name: names[node.below.name] for node in frame.nodes}


def _size(model: Model, analyst: Analyst) -> _Sized:
    analysis = analyst.frame_analysis(model)
    auto = _auto(model)
    frame = analysis.frame
    sections = _sections_of(analysis)
    steel = size(frame, given_steel(model, frame), auto, model.library)
    blocked = [rule for rule in requirements(frame, steel) if not rule.met and sections[rule.subject] in auto]
    storeys = [
        Requirement(
            check.kind,
            subject=check.subject,
            storey=check.storey,
            demand=check.demand,
            capacity=check.capacity,
            calculation=check.calculation,
        )
        for check in storey_checks(model, analysis.response, ANALYSIS)
        if check.status == "fail"
    ]
    for unmet in (blocked, storeys):
        unmet.sort(key=lambda rule: (rule.kind not in NO_SIZE_HELPS, -rule.ratio))
    return _Sized(model, analysis, steel, blocked, storeys)


def _pushed(sized: _Sized, analyst: Analyst) -> DesignTrial[Model]:
    model = sized.completed()
    behaviours = sized.analysis.behaviours
    runs = analyst.pushovers(model).runs
    least = min(behaviour.q for behaviour in behaviours)
    # A push that is along neither axis is held to the greater of their factors.
    pairs = [
        (max(assumed.q for axis, assumed in enumerate(behaviours) if not run.is_along(1 - axis)), run.behaviour.q)
        for run in runs
        if run.finished and run.behaviour.q is not None
    ]
    complete = runs and len(pairs) == len(runs)
    q, found = min(pairs, key=lambda pair: pair[1] / pair[0]) if complete else (least, None)
    mass = sum(steel.bars + steel.hoops for steel in quantities(sized.analysis.frame, sized.steel))
    code_q = min(behaviour.code_q for behaviour in behaviours)
    return DesignTrial(model, q=q, code_q=code_q, found=found, steel=mass)


def _remedy(sized: _Sized, analyst: Analyst) -> str:
    """Enlarges sections until sizing succeeds and the storeys pass, so the sizes that it names have been tried."""
    if sized.blocked and (advice := NO_SIZE_HELPS.get(sized.blocked[0].kind)):
        return advice
    sizes: Sizes = {}
    for _ in range(_ENLARGEMENTS):
        larger = enlarged(sized.analysis.frame, sized.steel, sized.blocked + sized.too_flexible)
        if not larger:
            break
        sizes |= {name: sizes.get(name, {}) | keys for name, keys in larger.items()}
        values = {("sections", name, key): value for name, keys in larger.items() for key, value in keys.items()}
        try:
            sized = _size(with_values(sized.model, values), analyst)
        except (InputError, AnalysisError):
            break  # the larger members no longer make a building
        if not (sized.blocked or sized.too_flexible):
            found = [f"sections.{name}.{key}={value:g}" for name, keys in sizes.items() for key, value in keys.items()]
            return Text("These sizes would work: {sizes}.", sizes=Text.joined(found))
    return Text("No larger size that was tried works either; add members, or use a stronger concrete.")
