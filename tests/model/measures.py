"""Figures in the forms in which they can be compared: none is infinite, wraps round or is undefined for a circle."""
import numpy as np

DECIBELS = ("nominal.axialRatio", "nominal.crossPolar", "nominal.amplitude", "nominal.returnLoss", "nominal.isolation",
            "nominal.insertionLoss", "axialRatio.")
# An axis, the resultant that is its weight, and how many times it repeats in a turn.
AXES = (("orientation.meanTilt", "orientation.resultant2", 2), ("orientation.crossedAxis", "orientation.resultant4", 4))


def _components(name, size, degrees):
    return {f"{name}.cos": size * np.cos(np.radians(degrees)), f"{name}.sin": size * np.sin(np.radians(degrees))}


def of(figures):
    """Decibels become voltage ratios, an axis a vector, and the hand the sign of s3. What is None is left out."""
    figures = dict(figures)
    if "nominal.hand" in figures:
        r, sign = figures["nominal.ellipticity"], {"right": 1, "left": -1, "linear": 0}[figures.pop("nominal.hand")]
        figures["nominal.hand.s3"] = sign * 2 * r / (1 + r**2)
        figures |= _components("nominal.tilt", (1 - r**2) / (1 + r**2), 2 * (figures.pop("nominal.tilt") or 0))
    for path, resultant, repeats in AXES:
        if (axis := figures.pop(path, None)) is not None:
            figures |= _components(path, figures[resultant], repeats * axis)
    return {path: 10 ** (-value / 20) if path.startswith(DECIBELS) else value
            for path, value in figures.items() if value is not None}
