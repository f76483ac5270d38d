"""A stage's passage as a function of its errors.

The nominal part is solved finely, and coarse solutions give each part's difference from it. A closed form is evaluated
for every part. A field solution is too slow for that, so its difference is a polynomial, fitted by least squares to
parts drawn from the errors themselves.
"""
import itertools
import math

import numpy as np

from . import sampling, stages
from .errors import with_errors
from .network import Passage

# The fit's parts are spread a little wider than the real ones, to hold the tails.
FIT_SPREAD = 1.3


class Response:
    """misfit is the root mean square of what the polynomial leaves in the lag and the gain, over their spread."""

    def __init__(self, stage, index, wavelength, errors):
        self._stage, self._wavelength = stage, wavelength
        self._rows = [row for row, error in enumerate(errors.each)
                      if error.key == "wavelength" or (error.stage == index and error.key != "angle")]
        self._errors = [errors.each[row] for row in self._rows]
        self.nominal = stages.passage(stage, wavelength)
        self.misfit, self._fit = 0, None
        if self._rows:
            self._coarse_nominal = stages.passage(stage, wavelength, is_coarse=True)
            if stages.is_solved(stage):
                self._fit_polynomial(errors)

    def _solved_change(self, values):
        found = stages.passage(*with_errors(self._stage, self._wavelength, self._errors, values), is_coarse=True)
        return [new - old for new, old in zip(found, self._coarse_nominal)]

    def _terms(self, values):
        scaled = [value / (abs(error.middle) + error.half_width) for error, value in zip(self._errors, values)]
        return np.array([math.prod(factors) for degree in range(1, 4 if len(scaled) <= 2 else 3)
                         for factors in itertools.combinations_with_replacement(scaled, degree)])

    def _fit_polynomial(self, errors):
        count = len(self._terms(np.zeros(len(self._rows))))
        shares = sampling.widened(sampling.sobol(len(errors.each), 9, seed=1)[:, :count + 1], FIT_SPREAD)
        values = errors.at(np.c_[shares, 1 - shares])[self._rows]
        changes = np.array([self._solved_change(part) for part in values.T])
        if self._stage["isFullWave"]:
            changes[:, :2] -= 2j * np.pi * np.round(changes[:, :2].imag / (2 * np.pi))
        terms = self._terms(values).T
        self._fit = np.linalg.lstsq(terms, changes, rcond=1e-9)[0].T
        ratio, fitted = changes[:, 1] - changes[:, 0], terms @ (self._fit[1] - self._fit[0])
        self.misfit = np.sqrt(np.sum(abs(fitted - ratio) ** 2) / (len(ratio) - count)) / ratio.std()

    def at(self, values):
        """values has a row for each error of the design."""
        if not self._rows:
            return self.nominal
        own = values[self._rows]
        changes = self._solved_change(own) if self._fit is None else self._fit @ self._terms(own)
        return Passage(*(nominal + change for nominal, change in zip(self.nominal, changes)))
