"""The figures of `analyze`, by their paths in its result, from brute force through the full geometry.

The parts are RUNS independently scrambled sets of Sobol points. A figure's value comes from all of them together, and
its standard error from the spread between the sets.
"""
import numpy as np

from . import network, sampling
from .polarization import Stokes, loss_in_db

RUNS = 16
PERCENTILES = (50, 95, 99)
TILT_BINS = 36
# Resultants below this show no preferred axis.
LEAST_RESULTANT = 0.1


def nominal(polarizer, parts=None):
    parts = parts or polarizer.nominal
    outcome = polarizer.outcome(parts)
    wave, ellipticity = Stokes(*(s[0] for s in outcome.wave)), outcome.ellipticity[0]
    reflection, _, through, _ = (block[..., 0] for block in polarizer.four_port(parts))
    along, across = (np.array(network.linear(parts.input_angle + turn)) for turn in (0, 90))
    found = {
        "ellipticity": ellipticity, "axialRatio": loss_in_db(ellipticity), "hand": wave.hand(), "tilt": wave.tilt(),
        "crossPolar": loss_in_db((1 - ellipticity) / (1 + ellipticity)),
        "returnLossX": loss_in_db(reflection[0, 0]), "returnLossY": loss_in_db(reflection[1, 1]),
        "returnLoss": loss_in_db(along @ reflection @ along), "isolation": loss_in_db(across @ reflection @ along)}
    if len(polarizer.stages) == 1:
        found |= {"phase": outcome.lag[0], "amplitude": loss_in_db(through[0, 0] / through[1, 1]),
                  "insertionLossX": loss_in_db(through[0, 0]), "insertionLossY": loss_in_db(through[1, 1])}
    return {f"nominal.{key}": value for key, value in found.items()}


class Run:
    """What the figures need of one set of parts. Those below cutoff have no lag and no tilt."""

    def __init__(self, outcome):
        self.ellipticity, self.passed = outcome.ellipticity, outcome.passes.mean()
        propagates = ~np.isnan(outcome.wave.s3)
        lag, double_tilt = outcome.lag[propagates], np.arctan2(outcome.wave.s2, outcome.wave.s1)[propagates]
        self.lag_mean, self.lag_variance = lag.mean(), lag.var()
        turn = np.exp(1j * double_tilt)
        self.resultants = np.array([turn.mean(), (turn * turn).mean()])
        self.tilts = np.histogram(double_tilt, TILT_BINS, (-np.pi, np.pi))[0] / len(double_tilt)


def summary(runs):
    """The figures that are plain numbers."""
    ellipticity = np.concatenate([run.ellipticity for run in runs])
    lag_means = [run.lag_mean for run in runs]
    one_axis, two_axes = np.mean([run.resultants for run in runs], axis=0)
    ranked = np.percentile(ellipticity, [100 - percent for percent in PERCENTILES])
    return {
        "ellipticity.mean": ellipticity.mean(), "ellipticity.sd": ellipticity.std(),
        "yield": np.mean([run.passed for run in runs]), "phase.mean": np.mean(lag_means),
        "phase.sd": np.sqrt(np.mean([run.lag_variance for run in runs]) + np.var(lag_means)),
        "orientation.resultant2": abs(one_axis), "orientation.meanTilt": np.angle(one_axis, deg=True) / 2,
        "orientation.resultant4": abs(two_axes), "orientation.crossedAxis": np.angle(two_axes, deg=True) / 4,
        **{f"axialRatio.p{percent}": loss_in_db(value) for percent, value in zip(PERCENTILES, ranked)}}


def orientation(runs):
    """The tilt's pattern and density, and its mean as `analyze` gives it: only where one axis is preferred."""
    one_axis, two_axes = np.mean([run.resultants for run in runs], axis=0)
    pattern = "single" if abs(one_axis) >= abs(two_axes) else "crossed"
    return {
        "orientation.pattern": pattern if max(abs(one_axis), abs(two_axes)) >= LEAST_RESULTANT else "uniform",
        "orientation.meanTilt": np.angle(one_axis, deg=True) / 2 if abs(one_axis) >= LEAST_RESULTANT else None,
        **{f"densities.tilt.shares.{index}": share for index, share in enumerate(np.mean([r.tilts for r in runs], 0))}}


def sample(polarizer, log2_count):
    """RUNS runs of 2^log2_count parts each."""
    return [Run(polarizer.outcome(polarizer.parts(sampling.sobol(polarizer.dimensions, log2_count, seed))))
            for seed in range(RUNS)]
