"""All that a check needs of the model for one design, as plain data."""
import numpy as np

from . import accuracy, cache, figures, measures, sampling, stages
from .polarizer import Polarizer

# Normal scores this many times as large reach the parts that are too rare for the runs to hold.
RARE_SPREAD = 1.6
LOG2_COUNT_FOR_LEEWAY = 13


def _standard_errors(runs):
    each = [measures.of(figures.summary([run])) for run in runs]
    return {path: np.std([one[path] for one in each], ddof=1) / np.sqrt(len(runs)) for path in each[0]}


def _unseen(polarizer, values, count):
    """What one more part would do to the figures, where the runs may have missed a kind of part altogether."""
    changes = {"yield": 1 / count}
    rare = polarizer.parts(sampling.widened(sampling.sobol(polarizer.dimensions, 12, seed=0), RARE_SPREAD))
    if np.isnan(polarizer.outcome(rare).wave.s3).any():
        mean, sd = values["ellipticity.mean"], values["ellipticity.sd"]
        changes |= {"ellipticity.mean": mean / count, "ellipticity.sd": np.hypot(sd, mean / np.sqrt(count)) - sd}
    return changes


def _automatic_sizes(polarizer):
    """The path, the value and the leeway of each size that is given as "auto"."""
    section = polarizer.design["section"]
    for index, (stage, response) in enumerate(zip(polarizer.stages, polarizer.responses)):
        prefix, given = (f"stages.{index}.", section["stages"][index]) if "stages" in section else ("", section)
        for key in stages.automatic_keys(given):
            leeway = accuracy.of_size(stage, key, polarizer.wavelength, response.nominal.lag)
            yield f"design.section.{prefix}{key}", stage[key], leeway


@cache.on_disk
def answer(design, log2_count):
    """The measures' values, their standard errors, and their leeway from the stages' stated accuracy, each by path."""
    polarizer = Polarizer(design)
    runs = figures.sample(polarizer, log2_count)
    values = measures.of(figures.nominal(polarizer) | figures.summary(runs))
    if len(polarizer.stages) > 1:
        # The model follows the lag of one stage only.
        del values["phase.mean"], values["phase.sd"]
    errors, leeway = _standard_errors(runs), accuracy.leeway(polarizer, LOG2_COUNT_FOR_LEEWAY)
    for path, change in _unseen(polarizer, values, figures.RUNS << log2_count).items():
        errors[path] = np.hypot(errors[path], change)
    for path, value, allowed in _automatic_sizes(polarizer):
        values[path], leeway[path] = value, allowed
    return {"values": values, "errors": errors, "leeway": leeway}
