"""The ellipse of a wave."""
from typing import NamedTuple

import numpy as np

# A Stokes parameter below this is rounding.
ROUNDING = 1e-12


class Stokes(NamedTuple):
    """Normalised. s3 > 0 is the IEEE's right hand."""
    s1: np.ndarray
    s2: np.ndarray
    s3: np.ndarray

    @classmethod
    def of(cls, x, y):
        power_x, power_y, cross = (x * np.conj(x)).real, (y * np.conj(y)).real, 2 * x * np.conj(y)
        power = power_x + power_y
        return cls((power_x - power_y) / power, cross.real / power, cross.imag / power)

    def linear_share(self):
        return np.sqrt(self.s1**2 + self.s2**2)

    def ellipticity(self):
        """0 for a part below cutoff."""
        return np.nan_to_num(abs(self.s3) / (1 + self.linear_share()))

    def hand(self):
        return "linear" if abs(self.s3) < ROUNDING else "right" if self.s3 > 0 else "left"

    def tilt(self):
        return None if self.linear_share() < ROUNDING else np.degrees(np.arctan2(self.s2, self.s1)) / 2


def loss_in_db(voltage):
    return -20 * np.log10(abs(voltage))
