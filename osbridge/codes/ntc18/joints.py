"""Beam-column joints (Circolare 7/2019 C8.7.2.3.5). Their stresses and strengths are those of `ntc08.joints`."""

from osbridge.codes.ntc08.joints import JointCore, JointSize, joint_width

COLUMN_OVERSTRENGTH = {"A": 1.30, "B": 1.30}  # NTC 2018 Tab. 7.2.I


def joint_core(size: JointSize) -> JointCore:
    """Aj = bj hjc: the effective width times the distance between the column's outermost bars (NTC 2018 7.4.4.3.1)."""
    width = joint_width(size.column_width, size.beam_width, size.column_depth)
    inputs = {
        "bc = {:.4g} m": size.column_width,
        "hc = {:.4g} m": size.column_depth,
        "bw = {:.4g} m": size.beam_width,
        "hjc = {:.4g} m": size.bar_distance,
    }
    return JointCore(width, width * size.bar_distance, "; Aj = hjc min(max(bc, bw), min(bc, bw) + hc/2)", inputs)
