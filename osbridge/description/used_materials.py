"""The materials of the members that a building has, and whether each was measured."""

from osbridge.description.model import Model

_MATERIAL_KEYS = ("concrete", "rebar", "steel")


def section_materials(model: Model) -> dict[str, list[str]]:
    """For each section that the building uses, the names of its concrete and main bars, or of its steel."""
    building = model.building
    members = (*building.walls, *building.columns, *building.beams, *building.braces) if building else ()
    used = {member.section for member in members}
    return {
        name: [getattr(section, key) for key in _MATERIAL_KEYS if hasattr(section, key)]
        for name, section in model.sections.items()
        if name in used
    }


def has_mean_strength(model: Model, material: str) -> bool:
    entry = model.materials.get(material)
    return bool(getattr(entry, "fc", None) or getattr(entry, "fy", None))


def has_measured_material(model: Model) -> bool:
    """Whether any member is of masonry, or of a material with a mean strength."""
    names = [name for materials in section_materials(model).values() for name in materials]
    return model.is_masonry or any(has_mean_strength(model, name) for name in names)
