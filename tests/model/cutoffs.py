"""Cutoff wavelengths of hollow guides, for E along x and for E along y.

An ellipse's are zeros of the slopes of radial Mathieu functions. Facets and chamfers are solved on meshes that close
in on their corners. Each is interpolated at Chebyshev points, and beyond its table a part keeps the shape at the end.
"""
import functools

import numpy as np
from numpy.polynomial import Chebyshev, chebyshev
from scipy import optimize, special

from . import cache, modes, outlines

# Lines that close in on a corner at 1, by a factor of about five each.
TOWARD_CORNER = np.array([0, 0.55, 0.88, 0.975, 0.995, 0.999, 1])


def _ellipse(ratio):
    """Over the major axis, for E along it and across it. ratio is minor over major."""
    eccentricity = np.sqrt(1 - ratio**2)
    wall = np.arccosh(1 / eccentricity)

    def cutoff(radial, low, high):
        return np.pi / optimize.brentq(lambda k: radial(1, (k * eccentricity / 2) ** 2, wall)[1], low, high, xtol=1e-14)

    return [cutoff(special.mathieu_modsem1, 1.6 / ratio, 1.86 / ratio), cutoff(special.mathieu_modcem1, 1.8, 1.95)]


def _facets(root):
    """Over the radius. They are smooth in root = √(depth / radius)."""
    ys = np.sin(np.arcsin(1 - root**2) * TOWARD_CORNER)
    return [2 * np.pi / k for k in modes.cutoff_wavenumbers(outlines.round_rows(1, ys, TOWARD_CORNER, (7, 7)))]


def _chamfers(chamfer):
    """For a side of 1."""
    mesh = outlines.diamond_rows(0.5**0.5, (0.5**0.5 - chamfer / 2) * TOWARD_CORNER, TOWARD_CORNER, (7, 7))
    return [2 * np.pi / k for k in modes.cutoff_wavenumbers(mesh)]


def round_diameter(a, b):
    """Of the circle with the perimeter of this ellipse."""
    return 2 * a * special.ellipe(1 - (b / a) ** 2) / np.pi


def _squeezed_width(height):
    return [optimize.brentq(lambda width: round_diameter(width, height) - 1, 0.1, 1.6, xtol=1e-15)]


# The function, its range and the number of points.
TABLES = {"ellipse": (_ellipse, (0.25, 1), 20), "facets": (_facets, (0, 0.7**0.5), 24),
          "chamfers": (_chamfers, (0, 1), 20), "squeeze": (_squeezed_width, (0.36, 1.47), 40)}


@cache.on_disk
def _coefficients(name):
    function, (low, high), count = TABLES[name]
    points = chebyshev.chebpts1(count)
    values = [function(low + (high - low) * (point + 1) / 2) for point in points]
    return chebyshev.chebfit(points, values, count - 1).T.tolist()


@functools.cache
def _series(name):
    return [Chebyshev(column, TABLES[name][1]) for column in _coefficients(name)]


def _look_up(name, value, size):
    return [size * series(np.clip(value, *series.domain)) for series in _series(name)]


def axes_of(stage):
    """Of an elliptical stage. A squeezed tube keeps its perimeter."""
    if "squeeze" not in stage:
        return stage["a"], stage["b"]
    height = stage["diameter"] - stage["squeeze"]
    return _look_up("squeeze", height / stage["diameter"], stage["diameter"])[0], height


def of_stage(stage):
    kind = stage["type"]
    if kind == "rectangular":
        return 2 * stage["b"], 2 * stage["a"]
    if kind == "cutoffs":
        return stage["cutoffB"], stage["cutoffA"]
    if kind == "faceted":
        radius = stage["diameter"] / 2
        return _look_up("facets", np.sqrt(np.maximum(stage["depth"], 0) / radius), radius)
    if kind == "chamfered":
        return _look_up("chamfers", stage["chamfer"] / stage["side"], stage["side"])
    a, b = axes_of(stage)
    along, across = _look_up("ellipse", np.minimum(a, b) / np.maximum(a, b), np.maximum(a, b))
    return np.where(a > b, along, across), np.where(a > b, across, along)
