"""The modes of a meshed cross-section, which vary as exp(−γz).

With e the transverse E and p its scaled axial part, Galerkin's method gives (Lee, Sun and Cendes's form)
    A e = γ² (M e + C p),   0 = Cᵀ e + G p,
where A = (curl, curl) − k²(ε e, e), M = (e, e), C = (e, grad) and G = (grad, grad) − k²(ε p, p).
"""
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import LinearOperator, eigs, eigsh, splu

from .elements import restricted


class Spectrum(NamedTuple):
    """Every discrete mode, the fundamental first. mass is M − C G⁻¹ Cᵀ, on the free edges."""
    edges: np.ndarray
    mass: np.ndarray
    gamma: np.ndarray
    fields: np.ndarray

    def port(self):
        """The current of the fundamental mode at unit power."""
        current = self.mass @ self.fields[:, 0]
        return current * np.sqrt(self.gamma[0] / (self.fields[:, 0] @ current))

    def admittances(self, *factors):
        """For each list of factors, the matrix in which every mode has its own admittance times its factor."""
        currents, amplitudes = self.mass @ self.fields, np.linalg.inv(self.fields)
        return [(currents * (self.gamma * factor)) @ amplitudes for factor in factors]


def _forms(mesh, k, along_y, permittivity, metal):
    edges, nodes = mesh.unknowns(along_y, metal)
    edge, curl = restricted(mesh.edge, edges), restricted(mesh.curl, edges)
    node, gradient = restricted(mesh.node, nodes), restricted(mesh.gradient, nodes)
    return (edges, mesh.inner(curl, curl) - k**2 * mesh.inner(edge, edge, permittivity), mesh.inner(edge, edge),
            mesh.inner(edge, gradient), mesh.inner(gradient, gradient) - k**2 * mesh.inner(node, node, permittivity))


def spectrum(mesh, wavelength, along_y, permittivity=1, metal=None):
    k = 2 * np.pi / wavelength
    edges, *forms = _forms(mesh, k, along_y, permittivity, metal)
    a, m, c, g = (form.toarray() for form in forms)
    mass = m - c @ linalg.solve(g, c.T)
    # Scaled and inverted, so that the low modes keep their digits on a graded mesh.
    unit = abs(np.diag(a)) ** -0.5
    inverses, fields = np.linalg.eig(np.linalg.solve(unit[:, None] * a * unit, unit[:, None] * mass * unit))
    squares = 1 / inverses + 0j
    gamma = np.sqrt(squares)
    runs_backward = (gamma.imag < 0) & (abs(gamma.real) < 1e-6 * abs(gamma))
    gamma = np.where(runs_backward, -gamma, gamma)
    # Rounding can give a very high mode either sign.
    order = np.argsort(np.where(abs(squares) < 50 * k**2, squares.real, np.inf))
    return Spectrum(edges, mass, gamma[order], (unit[:, None] * fields)[:, order])


def fundamental(mesh, wavelength, along_y, permittivity):
    """γ of the slowest mode alone, by Arnoldi's method, shifted to the plane wave in the densest dielectric."""
    k = 2 * np.pi / wavelength
    _, a, m, c, g = _forms(mesh, k, along_y, permittivity, None)
    shift = -k**2 * np.max(np.real(permittivity))
    right = sparse.bmat([[m, c], [c.T, g]]).tocsr()
    shifted = (sparse.block_diag([a, 0 * g]) - shift * right).tocsc()
    factors = splu(shifted, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01)
    operator = LinearOperator(right.shape, lambda field: factors.solve(right @ field), dtype=shifted.dtype)
    square = shift + 1 / eigs(operator, 1, v0=np.ones(right.shape[0]), tol=1e-11, return_eigenvectors=False)[0]
    return 1j * np.sqrt(-square)


def cutoff_wavenumbers(mesh, metal=None):
    """Of a hollow guide's first H modes with E along x and along y: the least Neumann eigenvalues of Hz."""
    air = 1 if metal is None else 1 - metal
    found = []
    for odd_axis in (1, 0):
        free = np.ones(mesh.node_counts, bool)
        np.moveaxis(free, odd_axis, 0)[0] = False
        free = free.ravel() & (abs(mesh.node[0]).T @ (air * mesh.weight) > 0)
        gradient, node = restricted(mesh.gradient, free), restricted(mesh.node, free)
        least = eigsh(mesh.inner(gradient, gradient, air).tocsc(), 1, mesh.inner(node, node, air).tocsc(), sigma=0,
                      v0=np.ones(free.sum()), return_eigenvectors=False)
        found.append(float(np.sqrt(least[0])))
    return found
