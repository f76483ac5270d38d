"""A whole design: from points of the unit cube to the waves that leave its parts."""
import functools
from typing import NamedTuple

import numpy as np

from . import network, stages
from .errors import Errors
from .polarization import Stokes, loss_in_db
from .response import Response


class Parts(NamedTuple):
    """echoes has the complex reflections of the surroundings, by their keys in `mismatch`."""
    count: int
    passages: list
    angles: list
    input_angle: np.ndarray
    echoes: dict


class Outcome(NamedTuple):
    """lag is the last stage's, in degrees. It and the wave are NaN below cutoff."""
    wave: Stokes
    ellipticity: np.ndarray
    passes: np.ndarray
    lag: np.ndarray


class Polarizer:
    def __init__(self, design):
        self.design, self.wavelength = design, stages.wavelength_of(design)
        self.stages = stages.stages_of(design)
        self.errors = Errors(design, self.stages)
        self.responses = [Response(stage, index, self.wavelength, self.errors)
                          for index, stage in enumerate(self.stages)]
        self.dimensions = len(self.errors.each) + len(design.get("mismatch", {}))
        self.nominal = Parts(1, [response.nominal for response in self.responses],
                             [stage["angle"] for stage in self.stages], design.get("inputAngle", 45), {})
        self.hand = np.sign(self._wave_and_match(self.nominal)[0].s3)

    def parts(self, shares):
        values = self.errors.at(shares)

        def error_of(stage, key):
            return sum(row for error, row in zip(self.errors.each, values) if (error.stage, error.key) == (stage, key))

        # The phase of each mismatch is one more uniform error.
        echoes = {key: 10 ** (-return_loss / 20) * np.exp(2j * np.pi * row)
                  for (key, return_loss), row in zip(self.design.get("mismatch", {}).items(), shares[len(values):])}
        return Parts(shares.shape[1], [response.at(values) for response in self.responses],
                     [angle + error_of(index, "angle") for index, angle in enumerate(self.nominal.angles)],
                     self.nominal.input_angle + error_of(None, "inputAngle"), echoes)

    @staticmethod
    def four_port(parts):
        return functools.reduce(network.star, map(network.four_port, parts.passages, parts.angles))

    def _wave_and_match(self, parts):
        wave, is_matched = network.linear(parts.input_angle), True
        if parts.echoes or any(passage.reflects for passage in parts.passages):
            whole = self.four_port(parts)
            wave = network.apply(network.between_mismatches(whole, parts.input_angle, **parts.echoes), wave)
            reflection = np.maximum(abs(whole[0][0, 0]), abs(whole[0][1, 1]))
            is_matched = loss_in_db(reflection) >= self.design.get("returnLossLimit", -np.inf)
        else:
            for passage, angle in zip(parts.passages, parts.angles):
                wave = network.pass_through(passage, angle, wave)
        return Stokes.of(*(np.broadcast_to(component, parts.count) for component in wave)), is_matched

    def outcome(self, parts):
        wave, is_matched = self._wave_and_match(parts)
        ellipticity = wave.ellipticity()
        is_round = ellipticity >= 10 ** (-self.design.get("axialRatioLimit", 1) / 20)
        return Outcome(wave, ellipticity, is_round & (wave.s3 * self.hand > 0) & is_matched,
                       np.broadcast_to(np.degrees(parts.passages[-1].lag), parts.count))
