"""Spectral elements on a quarter of a cross-section: edge elements for the transverse E, nodal ones for the rest.

The grid coordinates u and v count cells. u = 0 and v = 0 are mirror planes, and the far sides are walls. A basis is a
sparse matrix with a row for each Gauss point and a column for each unknown, and a vector basis is a list of these.
"""
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre
from scipy import sparse

# Of the central differences that give a mapping's Jacobian, in cells.
STEP = 1e-5


class Line(NamedTuple):
    """A row of unit cells, at their Gauss points."""
    position: np.ndarray
    weight: np.ndarray
    continuous: sparse.csr_matrix
    slope: sparse.csr_matrix
    broken: sparse.csr_matrix


def line(cells, order):
    """Lagrange polynomials on Lobatto nodes, their slopes, and Legendre polynomials of one degree less."""
    points, weights = legendre.leggauss(order + 4)
    nodes = np.r_[-1, legendre.Legendre.basis(order).deriv().roots(), 1]
    shapes = np.linalg.inv(legendre.legvander(nodes, order))
    value, slope = np.zeros((2, cells * len(points), cells * order + 1))
    for cell in range(cells):
        block = np.s_[cell * len(points):(cell + 1) * len(points), cell * order:(cell + 1) * order + 1]
        value[block] = legendre.legval(points, shapes).T
        slope[block] = 2 * legendre.legval(points, legendre.legder(shapes)).T
    return Line((np.arange(cells)[:, None] + (points + 1) / 2).ravel(), np.tile(weights / 2, cells),
                sparse.csr_matrix(value), sparse.csr_matrix(slope),
                sparse.block_diag([legendre.legvander(points, order - 1)] * cells).tocsr())


class Mesh:
    """The bases on cells[0] × cells[1] cells, which place(u, v) maps to x and y."""

    def __init__(self, place, cells, orders):
        across, up = line(cells[0], orders[0]), line(cells[1], orders[1])
        u, v = (grid.ravel() for grid in np.meshgrid(across.position, up.position, indexing="ij"))
        self.x, self.y = place(u, v)
        xu, yu = (np.array(place(u + STEP, v)) - place(u - STEP, v)) / (2 * STEP)
        xv, yv = (np.array(place(u, v + STEP)) - place(u, v - STEP)) / (2 * STEP)
        jacobian = xu * yv - xv * yu
        self.weight = np.outer(across.weight, up.weight).ravel() * jacobian
        self.node_counts = across.continuous.shape[1], up.continuous.shape[1]

        def over_jacobian(factor):
            return sparse.diags(factor / jacobian)

        def to_xy(along_u, along_v):
            return [(over_jacobian(yv) @ along_u - over_jacobian(yu) @ along_v).tocsr(),
                    (over_jacobian(xu) @ along_v - over_jacobian(xv) @ along_u).tocsr()]

        edge_u, edge_v = sparse.kron(across.broken, up.continuous), sparse.kron(across.continuous, up.broken)
        self.edge = to_xy(sparse.hstack([edge_u, 0 * edge_v]), sparse.hstack([0 * edge_u, edge_v]))
        self.edge_support = abs(sparse.hstack([edge_u, edge_v]).tocsr())
        curl = sparse.hstack([-sparse.kron(across.broken, up.slope), sparse.kron(across.slope, up.broken)])
        self.curl = [(over_jacobian(1) @ curl).tocsr()]
        self.node = [sparse.kron(across.continuous, up.continuous).tocsr()]
        self.gradient = to_xy(sparse.kron(across.slope, up.continuous), sparse.kron(across.continuous, up.slope))

    def inner(self, left, right, factor=1):
        """The matrix of the integrals of factor × left · right."""
        return sum(a.T @ sparse.diags(self.weight * factor) @ b for a, b in zip(left, right))

    def unknowns(self, along_y, metal=None):
        """Masks of the edges and the nodes that are free for one polarization. metal is 1 at Gauss points in metal."""
        free_u, free_v = (np.arange(count) < count - 1 for count in self.node_counts)
        (free_v if along_y else free_u)[0] = False
        edges = np.r_[np.tile(free_v, len(free_u) - 1), np.repeat(free_u, len(free_v) - 1)]
        nodes = np.outer(free_u, free_v).ravel()
        if metal is None:
            return edges, nodes
        return edges & (self.edge_support.T @ metal == 0), nodes & (abs(self.node[0]).T @ metal == 0)


def restricted(basis, mask):
    return [component[:, mask] for component in basis]
