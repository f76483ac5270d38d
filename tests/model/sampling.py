"""Scrambled Sobol points."""
import numpy as np
from scipy import special
from scipy.stats import qmc


def sobol(dimensions, log2_count, seed):
    """A row for each dimension. The points are moved to the middles of their cells, so that none is 0."""
    return np.ascontiguousarray(qmc.Sobol(max(dimensions, 1), seed=seed).random_base2(log2_count).T) + 2.0**-31


def widened(shares, factor):
    """The points whose normal scores are this many times as large."""
    return np.clip(special.ndtr(factor * special.ndtri(shares)), 1e-16, 1 - 1e-16)
