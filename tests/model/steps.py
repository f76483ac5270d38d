"""Full-wave scattering of a chain of centred rectangular guides.

The unknown is E in each opening, and Galerkin's method makes H continuous there. The basis is Gegenbauer's polynomials
with the singularity of a right-angled edge. Each guide acts through a sum over its modes, with the transverse
wavenumbers kx and ky, whose tail falls as count^(−4/3) and is removed by Richardson's extrapolation.
"""
from typing import NamedTuple, Optional

import numpy as np
from scipy import special


class Guide(NamedTuple):
    """The two feeds have no length."""
    a: float
    b: float
    length: Optional[float] = None


def _transforms(width, wavenumbers, count, is_odd, is_normal, has_edge):
    """Integrals across an opening of each basis function times cos(kx), or sin(kx) for an odd one.

    is_normal says that this component of E is normal to the opening's sides.
    """
    kappa, index = wavenumbers * width / 2, np.arange(count)[:, None]
    if has_edge:
        exponent, degrees, kappa = 1 / 6 if is_normal else 7 / 6, 2 * index + is_odd, np.maximum(kappa, 1e-30)
        return width * (degrees + 1) * special.jv(degrees + exponent, kappa) / kappa**exponent
    own = (index + (0.5 if is_odd == is_normal else is_odd)) * np.pi
    return width * (np.sinc((own - kappa) / np.pi) + (-1 if is_odd else 1) * np.sinc((own + kappa) / np.pi))


def _opening(guide, neighbour, kx, ky, counts):
    """The transforms along x and along y, for Ey and then for Ex."""
    width, height = min(guide.a, neighbour.a), min(guide.b, neighbour.b)
    return [(_transforms(width, kx, counts[0], is_ex, is_ex, guide.a != neighbour.a),
             _transforms(height, ky, counts[1], is_ex, not is_ex, guide.b != neighbour.b)) for is_ex in (False, True)]


def _coupling(first, second, admittance):
    """The sum over modes between one component in an opening and one in the same or the next."""
    along_x, along_y = (one[:, None] * other for one, other in zip(first, second))
    return np.einsum("ijm,mn,kln->ikjl", along_x, admittance, along_y, optimize=["einsum_path", (0, 1), (0, 1)]) \
        .reshape(len(along_x) * len(along_y), -1)


def _solve(guides, wavelength, basis, mode_count):
    """The S-matrix for E along y."""
    k = 2 * np.pi / wavelength
    # Along an axis with no steps, the field keeps the shape of the fundamental mode.
    steps_x, steps_y = (len({guide[axis] for guide in guides}) > 1 for axis in (0, 1))
    counts = basis if steps_x else 1, basis if steps_y else 1
    components = range(2 if steps_y else 1)
    size = counts[0] * counts[1] * len(components)
    matrix = np.zeros((size * (len(guides) - 1),) * 2, complex)
    ports = []
    for index, guide in enumerate(guides):
        kx = (2 * np.arange(mode_count if steps_x else 1) + 1) * np.pi / guide.a
        ky = 2 * np.arange(mode_count if steps_y else 1) * np.pi / guide.b
        gamma = np.sqrt(kx[:, None] ** 2 + ky**2 - k**2 + 0j)
        norm = np.where(ky == 0, 2, 4) / (guide.a * guide.b * 1j * k * gamma)
        mixed = kx[:, None] * ky * norm
        dyad = [[(kx[:, None] ** 2 - k**2) * norm, mixed], [mixed, (ky**2 - k**2) * norm]]
        faces = {min(index, other): _opening(guide, guides[other], kx, ky, counts)
                 for other in (index - 1, index + 1) if 0 <= other < len(guides)}
        decay = 0 if guide.length is None else np.exp(-gamma * guide.length)
        for p, first in faces.items():
            for q, second in faces.items():
                line = (1 + decay**2 if p == q else -2 * decay) / (1 - decay**2)
                matrix[p * size:(p + 1) * size, q * size:(q + 1) * size] += np.block(
                    [[_coupling(first[i], second[j], dyad[i][j] * line) for j in components] for i in components])
        if guide.length is None:
            (face, ((along_x, along_y), _)), = faces.items()
            overlap = np.outer(along_x[:, 0], along_y[:, 0]).ravel() * np.sqrt(dyad[0][0][0, 0])
            ports.append(np.pad(overlap, (face * size, len(matrix) - face * size - len(overlap))))
    ports = np.array(ports)
    return 2 * ports @ np.linalg.solve(matrix, ports.T) - np.eye(2)


def scatter(guides, wavelength, basis, mode_count):
    """The S-matrices for E along x and along y, referred to the first and the last step."""
    found = []
    for chain in ([Guide(guide.b, guide.a, guide.length) for guide in guides], guides):
        coarse, fine = (_solve(chain, wavelength, basis, count) for count in (mode_count, 2 * mode_count))
        found.append(fine + (fine - coarse) / (2 ** (4 / 3) - 1))
    return np.array(found)
