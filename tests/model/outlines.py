"""Meshes for the shapes of guide. Their lines follow every face, and close in on sharp edges."""
import numpy as np

from .elements import Mesh

# The distances of the lines beside a sharp edge, over the guide's half size.
BESIDE_EDGE = np.array([0.1, 0.015])


def through(lines):
    """The function of a grid coordinate that passes linearly through these lines."""
    return lambda cell: np.interp(cell, range(len(lines)), lines)


def graded(edge, end):
    """Lines from 0 to end that close in on edge. They move continuously with it, and keep to half the room."""
    before, after = (BESIDE_EDGE * min(end, 5 * room) for room in (edge, end - edge))
    return np.r_[0, edge - before, edge, edge + after[::-1], end]


def box(xs, ys, orders):
    return Mesh(lambda u, v: (through(xs)(u), through(ys)(v)), (len(xs) - 1, len(ys) - 1), orders)


def disc(radius, xs, ys, orders):
    """Lines at xs, which end at the radius, and at ys and then the wall. Those of ys are straight up to xs[1]."""
    angles = np.arcsin(np.minimum(np.array(xs) / radius, 1))

    def place(u, v):
        angle = through(angles)(u)
        y = through(ys)(v) * np.where(u < 1, 1, np.cos(angle) / np.cos(angles[1]))
        return radius * np.sin(angle), y + np.maximum(v - len(ys) + 1, 0) * (radius * np.cos(angle) - y)

    return Mesh(place, (len(xs) - 1, len(ys)), orders)


def round_rows(radius, ys, shares, orders):
    """A circle up to ys[-1], with lines at ys and at these shares of each row's width."""
    angle = through(np.arcsin(np.minimum(np.array(ys) / radius, 1)))
    return Mesh(lambda u, v: (through(shares)(u) * radius * np.cos(angle(v)), radius * np.sin(angle(v))),
                (len(shares) - 1, len(ys) - 1), orders)


def diamond_rows(half_diagonal, ys, shares, orders):
    """The same for a square that stands on its corner."""
    return Mesh(lambda u, v: (through(shares)(u) * (half_diagonal - through(ys)(v)), through(ys)(v)),
                (len(shares) - 1, len(ys) - 1), orders)


def _vane(stage, cuts, orders):
    face, top = stage["thickness"] / 2, stage.get("diameter", stage.get("b")) / 2
    permittivity = stage["permittivity"] * (1 - 1j * stage["lossTangent"] if stage.get("lossTangent") else 1)
    is_notched = stage.get("ends") == "notch"
    ys = np.r_[0, np.sort(top * (1 - cuts if is_notched else cuts))] if len(cuts) else top * np.array([0, 0.6, 0.92])
    if len(cuts) == 1:
        ys = graded(ys[1], top)[:-1]
    xs = [0, face, face + 0.12 * top]
    if "diameter" in stage:
        mesh = disc(top, [*xs, 0.7 * top, top], ys, orders)
    else:
        mesh = box([*xs, stage["a"] / 2], [*ys, top], orders)

    def filling(share):
        is_within = mesh.y > top * (1 - share) if is_notched else mesh.y < top * share
        return np.where((mesh.x < face) & is_within, permittivity, 1), None

    return mesh, filling


def _ridged(stage, orders):
    top, height, face = stage["b"] / 2, stage["ridgeHeight"], stage["ridgeWidth"] / 2
    mesh = box(graded(face, stage["a"] / 2), graded(top - height, top), orders)
    return mesh, lambda share: (1, 1.0 * ((mesh.x < face) & (mesh.y > top - share * height)))


def _flattened(stage, orders):
    if stage["type"] == "chamfered":
        rows, top, depth = diamond_rows, stage["side"] / 2**0.5, stage["chamfer"] / 2
    else:
        rows, top, depth = round_rows, stage["diameter"] / 2, stage["depth"]
    mesh = rows(top, np.insert(graded(top - depth, top), 1, 0.6 * (top - depth)), [0, 0.75, 1], orders)
    return mesh, lambda share: (1, 1.0 * (mesh.y > top - share * depth))


def mesh_of(stage, orders, cuts=()):
    """A mesh of the whole feed, and filling(share), the permittivity and the metal at its Gauss points.

    The share is 0 in the feed and 1 in the part. For a vane it may also be one of cuts, along a point or a notch.
    """
    if stage["type"] == "vane":
        return _vane(stage, np.array(cuts), orders)
    return {"ridged": _ridged, "faceted": _flattened, "chamfered": _flattened}[stage["type"]](stage, orders)
