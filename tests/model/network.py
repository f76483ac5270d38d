"""Stages as four-ports, and the wave that leaves a chain of them.

A Jones matrix has its row and column as its first two axes, and the parts along the last. A four-port is the list of
its blocks S11, S12, S21 and S22.
"""
from typing import NamedTuple

import numpy as np


class Passage(NamedTuple):
    """A stage in its own frame: the logarithm of S21 for each polarization, not wrapped, then S11 and S22."""
    x: complex
    y: complex
    front_x: complex = 0
    front_y: complex = 0
    back_x: complex = 0
    back_y: complex = 0

    @property
    def lag(self):
        return np.imag(self.x - self.y)

    @property
    def reflects(self):
        return bool(np.any(self.front_x) or np.any(self.front_y))


def _turned(x, y, degrees):
    """The Jones matrix that is diagonal in a frame turned from x toward y."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    xx, xy, yy = np.broadcast_arrays(cos**2 * x + sin**2 * y, cos * sin * (x - y), sin**2 * x + cos**2 * y)
    return np.array([[xx, xy], [xy, yy]]).reshape(2, 2, -1)


def _product(first, *others):
    for other in others:
        first = first[:, :1] * other[:1] + first[:, 1:] * other[1:]
    return first


def _echoes(round_trip):
    """(1 − round trip)⁻¹."""
    (a, b), (c, d) = np.eye(2)[..., None] - round_trip
    return np.array([[d, -b], [-c, a]]) / (a * d - b * c)


def four_port(passage, angle):
    through = _turned(np.exp(passage.x), np.exp(passage.y), angle)
    return [_turned(passage.front_x, passage.front_y, angle), through, through,
            _turned(passage.back_x, passage.back_y, angle)]


def star(first, second):
    """Redheffer's star product."""
    forward = _product(_echoes(_product(first[3], second[0])), first[2])
    backward = _product(_echoes(_product(second[0], first[3])), second[1])
    return [first[0] + _product(first[1], second[0], forward), _product(first[1], backward),
            _product(second[2], forward), second[3] + _product(second[2], first[3], backward)]


def between_mismatches(part, input_angle, load=0, source=0, crossPort=0):
    """S21 of a four-port between these complex reflections. The source's is along its E, and crossPort's across."""
    behind = _turned(source, crossPort, input_angle)
    entering = _echoes(_product(behind, part[0]))
    back = part[3] + _product(part[2], entering, behind, part[1])
    return _product(_echoes(back * load), part[2], entering)


def linear(degrees):
    return np.cos(np.radians(degrees)), np.sin(np.radians(degrees))


def apply(jones, wave):
    return jones[0, 0] * wave[0] + jones[0, 1] * wave[1], jones[1, 0] * wave[0] + jones[1, 1] * wave[1]


def pass_through(passage, angle, wave):
    """The wave after a stage, but for a common factor. It holds where nothing echoes."""
    cos, sin = linear(angle)
    x, y = cos * wave[0] + sin * wave[1], (cos * wave[1] - sin * wave[0]) * np.exp(passage.y - passage.x)
    return cos * x - sin * y, sin * x + cos * y
