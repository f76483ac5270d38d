"""Full-wave scattering of a part made of uniform slices, which is its own mirror image along z.

All slices share one mesh, and each is exact along z through its whole discrete spectrum. The admittance is carried from
the middle to the feed, once for a magnetic wall there and once for an electric one.
"""
import numpy as np

from . import modes


def from_halves(even, odd):
    """The S-matrix, from the reflections of half the part on those two walls."""
    return np.array([[even + odd, even - odd], [even - odd, even + odd]]) / 2


def scatter(mesh, wavelength, along_y, half):
    """half is the feed, whose length is None, and then each slice up to the middle: (length, permittivity, metal)."""
    length, *filling = half[-1]
    inner = modes.spectrum(mesh, wavelength, along_y, *filling)
    loads = inner.admittances(np.tanh(inner.gamma * length), 1 / np.tanh(inner.gamma * length))
    for length, *filling in reversed(half[:-1]):
        outer = modes.spectrum(mesh, wavelength, along_y, *filling)
        ours, theirs = (np.flatnonzero((outer.edges & inner.edges)[side.edges]) for side in (outer, inner))
        loads = [load[np.ix_(theirs, theirs)] for load in loads]
        if length is None:
            port, own = outer.port()[ours], outer.admittances(1)[0][np.ix_(ours, ours)]
            return from_halves(*(2 * port @ np.linalg.solve(own + load, port) - 1 for load in loads))
        decay = np.exp(-outer.gamma * length)
        own, mutual = outer.admittances((1 + decay**2) / (1 - decay**2), 2 * decay / (1 - decay**2))
        loads = [own - mutual[:, ours] @ np.linalg.solve(own[np.ix_(ours, ours)] + load, mutual[ours])
                 for load in loads]
        inner = outer
