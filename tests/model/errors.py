"""A design's errors, as functions of points in the unit cube.

Each is its zone's middle plus its half-width times a quantile of its distribution. Correlations are those of the normal
scores: a Gaussian copula.
"""
import re
from typing import NamedTuple, Optional

import numpy as np
from scipy import special

from . import tables


class Error(NamedTuple):
    """stage is None for the source and the input's angle. member is the place in a list, such as the heights."""
    path: str
    stage: Optional[int]
    key: str
    member: Optional[int]
    middle: float
    half_width: float
    distribution: str
    coverage: float

    def at(self, share):
        if self.distribution == "uniform":
            unit = 2 * share - 1
        elif self.distribution == "triangular":
            unit = np.sign(share - 0.5) * (1 - np.sqrt(2 * np.minimum(share, 1 - share)))
        else:
            discarded = {"normal": 0, "inspected": special.ndtr(-self.coverage)}[self.distribution]
            unit = special.ndtri(discarded + (1 - 2 * discarded) * share) / self.coverage
        return self.middle + self.half_width * unit


def _limits(tolerance, size):
    """The lower and the upper deviation. Text is a fit, or one or two signed limits in mm."""
    if isinstance(tolerance, dict):
        return _limits(tolerance["limits"], size) if "limits" in tolerance else (-tolerance["minus"], tolerance["plus"])
    if not isinstance(tolerance, str):
        return -tolerance, tolerance
    if fit := re.fullmatch(r"(H|h|js)(\d+)", tolerance):
        width = tables.fit_width(int(fit[2]), size)
        return {"H": (0, width), "h": (-width, 0), "js": (-width / 2, width / 2)}[fit[1]]
    upper, lower = re.fullmatch(r"(\+[\d.]+|0)(?:[/ ]([+-][\d.]+))?(?: mm)?", tolerance.replace(",", ".")).groups("0")
    return float(lower), float(upper)


def _errors_of(design, stages):
    is_cascade = "stages" in design["section"]
    groups = [("tolerances.", None if is_cascade else 0, design.get("tolerances", {}))]
    if is_cascade:
        groups += [(f"section.stages.{index}.tolerances.", index, stage.get("tolerances", {}))
                   for index, stage in enumerate(stages)]
    for prefix, index, tolerances in groups:
        for key, tolerance in tolerances.items():
            stage = None if key in ("wavelength", "inputAngle") else index
            size = None if stage is None else stages[stage][key]
            lower, upper = _limits(tolerance, size)
            own = design | tolerance if isinstance(tolerance, dict) else design
            for member in range(len(size)) if isinstance(size, list) else [None]:
                yield Error(prefix + key, stage, key, member, (upper + lower) / 2, (upper - lower) / 2,
                            own.get("distribution", "normal"), own.get("coverage", 2.6))


class Errors:
    def __init__(self, design, stages):
        self.each = [error for error in _errors_of(design, stages) if error.half_width > 0]
        correlation = np.eye(len(self.each))
        for group in design.get("correlations", []):
            members = [index for index, error in enumerate(self.each) if error.path in group["of"]]
            correlation[np.ix_(members, members)] = group["value"]
        np.fill_diagonal(correlation, 1)
        self._tied = np.flatnonzero(np.count_nonzero(correlation, axis=1) > 1)
        # A root from the eigenvectors, since a shared error has no Cholesky factor.
        variances, axes = np.linalg.eigh(correlation[np.ix_(self._tied, self._tied)])
        self._loadings = (axes * np.sqrt(np.maximum(variances, 0)))[:, ::-1]

    def at(self, shares):
        """The errors' values. shares has a row for each, and a column for each part."""
        shares = np.array(shares[:len(self.each)])
        shares[self._tied] = special.ndtr(self._loadings @ special.ndtri(shares[self._tied]))
        return np.array([error.at(row) for error, row in zip(self.each, shares)]).reshape(shares.shape)


def with_errors(stage, wavelength, errors, values):
    """The stage and the wavelength of parts that have these errors."""
    stage = dict(stage)
    for error, value in zip(errors, values):
        if error.key == "wavelength":
            wavelength = wavelength * (1 + value)
        elif error.member is None:
            stage[error.key] = stage[error.key] + value
        else:
            stage[error.key] = [size + value * (index == error.member) for index, size in enumerate(stage[error.key])]
    return stage, wavelength
