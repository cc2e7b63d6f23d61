"""The model's data as a calculation report lists them: the site, the materials' strengths and the loads."""

from collections.abc import Iterator
from typing import Any

from osbridge.assess.findings import Findings
from osbridge.description.building import Building
from osbridge.description.model import Model
from osbridge.description.sections.steel import SteelSectionEntry, named_steel
from osbridge.description.site import Site
from osbridge.structure.structure import Structure

_TYPES = {"concrete": "concrete", "rebar": "rebar", "hoop_rebar": "rebar", "steel": "structural_steel"}


def record_site(site: Site, findings: Findings) -> None:
    location = site.location
    entry = {
        "soil": site.soil,
        "topography": site.topography,
        "nominal_life": site.nominal_life,
        "use_class": site.use_class,
        "reference_period": site.reference_period,
        "lat": location and location.lat,
        "lon": location and location.lon,
    }
    findings.summarise(site=entry)


def record_materials(model: Model, findings: Findings) -> None:
    """Strengths in MPa: those of the analysis, of ductile checks and of brittle ones. Masonry has its own table."""
    rows = {tuple(row.values()): row for row in _materials(model)}
    findings.add_rows("materials", rows.values())


def record_loads(building: Building, structure: Structure, findings: Findings) -> None:
    """Floor loads in kN/m2, where the model gives them, and each floor's whole seismic weight in kN."""
    for floor, storey in zip(structure.floors, building.each_storey(), strict=True):
        loads = {key: getattr(storey.loads, key, None) for key in ("G1", "G2", "Q", "psi2", "seismic")}
        row = {"floor": floor.level, "height": storey.height, "area": floor.outline.area}
        snow = storey.loads.snow_factors.psi2 * storey.loads.snow if storey.loads else 0.0
        findings.add_rows("loads", [row | loads | {"weight": floor.weight, "seismic_snow": snow or None}])


def _materials(model: Model) -> Iterator[dict[str, Any]]:
    library = model.library
    for key, name, thickness in _named_materials(model):
        if key == "concrete":
            concrete = library.concrete(name)
            strengths = concrete.mean, concrete.ductile, concrete.design, concrete.modulus
        elif key == "steel":
            steel = named_steel(library, name, thickness)
            strengths = steel.fy, steel.ductile, steel.design, steel.modulus
        else:
            rebar = library.rebar(name)
            strengths = rebar.fy, rebar.ductile, rebar.design, rebar.modulus
        grade = getattr(model.materials[name], "grade", None) if name in model.materials else name
        identity = {"material": name, "type": _TYPES[key], "grade": grade or ""}
        yield identity | dict(zip(("analysis", "ductile", "design", "E"), strengths, strict=True))


def _named_materials(model: Model) -> Iterator[tuple[str, str, float]]:
    """The key that names each material, its name, and for steel the thickness that sets its strength."""
    for section in model.sections.values():
        if isinstance(section, SteelSectionEntry):
            yield "steel", section.steel, section.resolve(model.library).profile.thickness
        for part in (section, getattr(section, "boundary", None), getattr(section, "web", None)):
            for key in ("concrete", "rebar", "hoop_rebar"):
                if name := getattr(part, key, None):
                    yield key, name, 0.0
    for entry in (*(model.building.braces if model.building else ()), getattr(model.specimen, "fingers", None)):
        fingers = getattr(entry, "fingers", entry)
        if name := getattr(fingers, "steel", None):
            yield "steel", name, getattr(fingers, "thickness", 0.0)
