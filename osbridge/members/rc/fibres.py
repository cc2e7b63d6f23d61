"""A reinforced concrete section as OpenSees fibres, and its elastic properties."""

import itertools
import math
from collections.abc import Iterator

import numpy as np

from osbridge.mechanics import laws
from osbridge.mechanics.materials import Rebar
from osbridge.mechanics.rc_section import Part, Patch, RcSection, Ring
from osbridge.structure.assembly import Assembly, SectionParts
from osbridge.structure.elastic import ElasticProperties
from osbridge.structure.idealisation import Idealisation
from osbridge.units import KPA_PER_MPA

CRACKED_TORSION_SHARE = 0.1
_MENEGOTTO_PINTO = (18.0, 0.925, 0.15)  # R0, cR1, cR2 of Filippou, Popov and Bertero (1983)
_NO_CUT_OFF = 1.0  # Concrete04 drops to zero stress at this strain; Mander's curve descends by itself


def fibre_section(assembly: Assembly, section: RcSection, across: int) -> int:
    """The tag of the fibre section, with elastic shear and torsion. A core has `across` fibres through its width."""

    def define() -> int:
        stiffnesses = elastic_springs(section, assembly.idealisation)
        shears = tuple((code, stiffnesses[code]) for code in ("Vy", "Vz"))
        fibres = _fibres(assembly, section, across, sparse=False)
        sparse = _fibres(assembly, section, across, sparse=True) if assembly.idealisation.lean else None
        return assembly.section(SectionParts(shears, fibres=fibres, inner_fibres=sparse))

    return assembly.once(("fibres", section), define)


def _fibres(assembly: Assembly, section: RcSection, across: int, *, sparse: bool) -> int:
    concretes = [concrete_material(assembly, section, patch) for patch in section.patches]
    steels = [steel_material(assembly, bar.steel) for bar in section.bars]
    along = assembly.idealisation.fibres
    tag = assembly.new("section", "Fiber", "-GJ", elastic_springs(section, assembly.idealisation)["T"])
    for part, material in zip(section.patches, concretes, strict=True):
        if isinstance(part, Ring):
            counts = 4 * math.ceil(along / 2) + 4, math.ceil(along / 2) if part.core else 1
            assembly.add("patch", "circ", material, *counts, 0.0, 0.0, part.inner, part.outer, 0.0, 360.0)
        elif sparse:
            for y, z, area in _gauss_fibres(part, _divisions(section, part, along, across)):
                assembly.add("fiber", y, z, area, material)
        else:
            counts = _divisions(section, part, along, across)
            assembly.add("patch", "rect", material, *counts, part.y[0], part.z[0], part.y[1], part.z[1])
    for bar, material in zip(section.bars, steels, strict=True):
        assembly.add("fiber", bar.y, bar.z, bar.area, material)
    return tag


def cracked_properties(section: RcSection, idealisation: Idealisation) -> ElasticProperties:
    """The gross section, cracked in bending, shear and torsion."""
    share = idealisation.cracked_stiffness
    concrete = section.concrete
    return ElasticProperties(
        modulus=concrete.modulus * KPA_PER_MPA,
        area=section.area,
        inertias=(share * section.inertia, share * section.turned.inertia),
        shear_modulus=concrete.shear_modulus * KPA_PER_MPA,
        torsion_constant=CRACKED_TORSION_SHARE * section.torsion_constant,
        shear_share=share * section.shear_area / section.area,
    )


def elastic_springs(section: RcSection, idealisation: Idealisation) -> dict[str, float]:
    """The stiffness of each of a section's responses, by OpenSees's code for it."""
    return _stiffnesses(cracked_properties(section, idealisation))


def _stiffnesses(properties: ElasticProperties) -> dict[str, float]:
    modulus, area, inertias, shear_modulus, torsion, shear_share = properties
    shear = shear_modulus * area * (shear_share or 1.0)
    bending = {"Mz": modulus * inertias[0], "My": modulus * inertias[1]}
    return {"P": modulus * area, **bending, "Vy": shear, "Vz": shear, "T": shear_modulus * torsion}


def _divisions(section: RcSection, patch: Patch, along: int, across: int) -> tuple[int, int]:
    """A core has the full counts; other concrete is cut no finer than the core, nor than a third of that in depth."""
    if patch.core:
        return along, across
    core = section.outer_core if isinstance(section.outer_core, Patch) else None
    cell_depth = max(core.depth if core else 0.0, section.depth / 3) / along
    cell_width = (core or patch).width / across
    return math.ceil(patch.depth / cell_depth - 1e-6), min(math.ceil(patch.width / cell_width - 1e-6), across)


def _gauss_fibres(patch: Patch, divisions: tuple[int, int]) -> Iterator[tuple[float, float, float]]:
    """Half as many each way as the even `divisions`, which is enough where the concrete does not crush."""
    lines = []
    for (start, end), count in zip((patch.y, patch.z), divisions, strict=True):
        points, weights = np.polynomial.legendre.leggauss(max(math.ceil(count / 2), min(count, 2)))
        lines.append(
            np.transpose([(start + end + (end - start) * points) / 2, abs(end - start) * weights / 2]).tolist()
        )
    for (y, depth), (z, width) in itertools.product(*lines):
        yield round(y, 9), round(z, 9), round(depth * width, 12)


def concrete_material(assembly: Assembly, section: RcSection, patch: Part) -> int:
    law = patch.core.mander(section.concrete) if patch.core else None
    if law:
        arguments = -law.strength * KPA_PER_MPA, -law.peak_strain, -_NO_CUT_OFF, law.modulus * KPA_PER_MPA
        return assembly.shared("uniaxialMaterial", "Concrete04", *arguments)
    strength = section.concrete.mean * KPA_PER_MPA
    peak_strain = laws.ParabolaLine(section.concrete.mean, section.concrete.initial_modulus).peak_strain
    return assembly.shared("uniaxialMaterial", "Concrete01", -strength, -peak_strain, 0.0, -laws.SPALLING_STRAIN)


def steel_material(assembly: Assembly, steel: Rebar) -> int:
    arguments = steel.fy * KPA_PER_MPA, steel.modulus * KPA_PER_MPA, steel.hardening_ratio, *_MENEGOTTO_PINTO
    return assembly.shared("uniaxialMaterial", "Steel02", *arguments)
