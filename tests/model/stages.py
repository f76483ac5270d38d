"""A design's stages in bare numbers, with their defaults filled in and "auto" worked out."""
import re

import numpy as np
from scipy import optimize

from . import full_wave, matched, tables

MILLIMETRES = {"nm": 1e-6, "um": 1e-3, "mm": 1, "cm": 10}
SHAPELESS = ("cutoffs", "plate", "imbalance", "measured")


def wavelength_of(design):
    """Of the forms with a unit, the model reads only plain lengths."""
    given = design.get("wavelength", design.get("frequency", 1))
    if isinstance(given, str):
        number, unit = re.fullmatch(r"([\d.]+) (\w+)", given).groups()
        return float(number) * MILLIMETRES[unit]
    return given if "wavelength" in design else tables.LIGHT_SPEED / given


def is_solved(stage):
    """Whether a part costs a field solution, and so cannot be one of an array."""
    return stage["isFullWave"] or matched.needs_mesh(stage)


def passage(stage, wavelength, is_coarse=False):
    return (full_wave if stage["isFullWave"] else matched).passage(stage, wavelength, is_coarse)


def automatic_keys(stage):
    return [key for key, value in stage.items() if value == "auto"]


def _least_root(excess, size, step=1.5):
    """Of a function that rises from below 0 at this size. A deformation that reaches cutoff counts as too large."""
    low, high = size, step * size
    while (at_high := excess(high)) < 0:
        if at_high <= excess(low):
            # A card's lag falls again as it fills the guide, and the steps have passed its peak.
            low /= step
            high = optimize.minimize_scalar(lambda value: -excess(value), bounds=(low, high), method="bounded").x
            break
        low, high = high, step * high
    return optimize.brentq(lambda value: np.nan_to_num(excess(value), nan=1), low, high, xtol=1e-12 * low)


def _automatic(stage, key, wavelength):
    """The length or the deformation that gives the stage's lag. The search starts from the matched length."""
    target = np.radians(stage.get("lag", 90))

    def excess(value):
        return abs(passage(stage | {key: value}, wavelength).lag) - target

    if key != "length":
        return _least_root(excess, 0.004 * wavelength)
    rate = matched.passage(stage | {"length": 1, "taper": 0}, wavelength).lag
    tapers = matched.passage(stage | {"length": 0}, wavelength).lag if stage.get("taper") else 0
    length = (target - tapers * np.sign(rate)) / abs(rate)
    return optimize.newton(excess, length, tol=1e-7 * wavelength) if stage["isFullWave"] else length


def _completed(given, design):
    stage, kind = {"angle": 0} | given, given["type"]
    stage["isFullWave"] = kind == "iris" or (design.get("model") == "full-wave" and kind not in SHAPELESS)
    if kind in ("imbalance", "measured"):
        stage = {"phase": 0, "amplitude": 0} | stage
    if kind == "plate" and "thickness" in stage:
        stage["length"] = stage.pop("thickness")
    if kind == "iris":
        stage["thickness"] = [stage["thickness"]] * len(stage["heights"])
    if kind == "rectangular" and stage["isFullWave"]:
        stage.setdefault("feed", (stage["a"] + stage["b"]) / 2)
    if "walls" in design:
        stage["walls"] = tables.CONDUCTIVITIES.get(design["walls"], design["walls"])
    for key in automatic_keys(stage):
        stage[key] = float(_automatic(stage, key, wavelength_of(design)))
    return stage


def stages_of(design):
    return [_completed(stage, design) for stage in design["section"].get("stages", [design["section"]])]
