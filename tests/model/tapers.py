"""Full-wave scattering of a hollow guide whose two axes change smoothly along z, and which is its own mirror image.

Galerkin's method for curl curl E = k²E, with spectral edge elements in three dimensions on an eighth of the part. The
mouth is closed by the admittance of all the feed's discrete modes.
"""
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from . import elements, modes, outlines, slices


def _wave_matrix(position, lines, k):
    points = np.array([grid.ravel() for grid in np.meshgrid(*(line.position for line in lines), indexing="ij")])
    jacobian = np.array([position(*(points + step)) - position(*(points - step))
                         for step in elements.STEP * np.eye(3)[:, :, None]]).T / (2 * elements.STEP)
    volume = np.linalg.det(jacobian)
    root_weight = np.sqrt(np.einsum("i,j,k->ijk", *(line.weight for line in lines)).ravel() * volume)

    def basis(component, slope=None):
        u, v, w = (line.broken if axis == component else line.slope if axis == slope else line.continuous
                   for axis, line in enumerate(lines))
        return sparse.kron(sparse.kron(u, v), w).tocsr()

    def gram(components, mapping):
        mapped = [sum(sparse.diags(mapping[:, i, j] * root_weight) @ components[j] for j in range(3)) for i in range(3)]
        return sum(component.T @ component for component in mapped)

    empty = [sparse.csr_matrix(basis(c).shape) for c in range(3)]
    field = [sparse.hstack([basis(c) if c == i else empty[c] for c in range(3)]).tocsr() for i in range(3)]
    curl = [sparse.hstack([empty[c] if c == i else basis(c, 3 - i - c) * (1 if c == (i + 2) % 3 else -1)
                           for c in range(3)]).tocsr() for i in range(3)]
    return gram(curl, jacobian / volume[:, None, None]) - k**2 * gram(field, np.linalg.inv(jacobian).transpose(0, 2, 1))


def scatter(place, cells, half_axes, zs, wavelength, order=4):
    """The S-matrices for E along x and along y, referred to zs[0].

    place maps the cells to the unit section, half_axes(z) scales it, and the planes zs end at the part's middle.
    """
    def position(u, v, w):
        z = outlines.through(zs)(w)
        return np.array([*(np.array(place(u, v)) * half_axes(z)), z])

    lines = [elements.line(count, order) for count in (*cells, len(zs) - 1)]
    inside = _wave_matrix(position, lines, 2 * np.pi / wavelength)
    mouth = elements.Mesh(lambda u, v: position(u, v, 0 * u)[:2], cells, (order, order))
    planes = lines[2].continuous.shape[1]
    found = []
    for along_y in (False, True):
        edges, nodes = mouth.unknowns(along_y)
        feed = modes.spectrum(mouth, wavelength, along_y)
        to_mouth = sparse.identity(inside.shape[0], format="csc")[:, np.flatnonzero(edges) * planes]
        matrix = (inside + to_mouth @ sparse.csr_matrix(feed.admittances(1)[0]) @ to_mouth.T).tocsr()
        source = to_mouth @ feed.port()
        reflections = []
        for is_middle_open in (True, False):
            free_planes = np.r_[np.ones(planes - 1, bool), is_middle_open]
            free = np.r_[np.outer(edges, free_planes).ravel(), np.repeat(nodes, planes - 1)]
            factors = splu(matrix[free][:, free].tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.001)
            reflections.append(2 * source[free] @ factors.solve(source[free]) - 1)
        found.append(slices.from_halves(*reflections))
    return np.array(found)
