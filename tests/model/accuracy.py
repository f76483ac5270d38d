"""The accuracy that the manual states for each stage's lag, and how far that lets each figure of a design move."""
import numpy as np

from . import cutoffs, figures, matched, measures, sampling, stages
from .network import Passage

# From docs/sections.md, and all relative: of the cutoffs, and of the lag.
CUTOFFS = {"elliptical": 1e-8, "faceted": 1e-7}
CHAMFERS, PLAIN_CARD, CUT_CARD_TAPERS, RIDGES = 0.005 / 99, 0.005 / 90, 0.03 / 30, 0.03 / 90
# The manual has no figure for these. The second is the bound on the phase in tests/reference/cases.json.
CLOSED_FORM, TAPER_INTEGRAL = 1e-9, 1e-6
# From docs/models.md: the lag in degrees, and a solved stage's polynomial as a share of what the errors do.
STEPS, OTHER_SQUARE_ENDS, FULL_WAVE_TAPERS = 0.05, 0.1, 0.3
POLYNOMIAL = 0.01


def of_lag(stage, wavelength, lag):
    """In radians."""
    kind, taper = stage["type"], stage.get("taper", 0)
    if stage["isFullWave"]:
        square_ends = STEPS if kind in ("rectangular", "iris") else OTHER_SQUARE_ENDS
        return np.radians(FULL_WAVE_TAPERS if taper else square_ends)
    allowed = abs(lag) * (TAPER_INTEGRAL if taper else CLOSED_FORM)
    if kind in CUTOFFS:
        # β changes by kc²/β times the relative change of its cutoff.
        slopes = [(2 * np.pi / cutoff) ** 2 / matched.hollow_phase_constant(wavelength, cutoff)
                  for cutoff in cutoffs.of_stage(stage)]
        return allowed + CUTOFFS[kind] * sum(slopes) * (stage["length"] + 2 * taper)
    if kind == "vane" and matched.needs_mesh(stage):
        if stage.get("ends", "wedge") != "wedge":
            uniform = matched.passage(stage | {"taper": 0}, wavelength, is_coarse=True).lag
            allowed += CUT_CARD_TAPERS * abs(lag - uniform)
        return allowed + PLAIN_CARD * abs(lag)
    return allowed + {"chamfered": CHAMFERS, "ridged": RIDGES}.get(kind, 0) * abs(lag)


def of_size(stage, key, wavelength, lag):
    """Of a size that was found for its lag."""
    step = 1e-4 * stage[key]
    slope = (stages.passage(stage | {key: stage[key] + step}, wavelength).lag - lag) / step
    return of_lag(stage, wavelength, lag) / abs(slope)


def _displaced(stage, wavelength, response, parts_passages):
    """For each way in which a stage may be wrong, these passages when they are as wrong as is allowed."""
    nominal = response.nominal
    step = of_lag(stage, wavelength, nominal.lag)
    shifts = [Passage(0, 1j * step)]
    # The gains and the reflections are held to the same distance in the complex plane as the lag.
    if stage["isFullWave"] or stage.get("lossTangent"):
        shifts += [Passage(0, step), Passage(step, step)]
    if stage["isFullWave"]:
        shifts += [Passage(0, 0, x, y, x, y) for move in (step, 1j * step) for x, y in ((move, 0), (0, move))]
    for shift in shifts:
        yield [Passage(*(value + change for value, change in zip(passage, shift))) for passage in parts_passages]
    if stages.is_solved(stage):
        stretch = POLYNOMIAL + response.misfit
        yield [Passage(*(value + stretch * (value - middle) for value, middle in zip(passage, nominal)))
               for passage in parts_passages]


def leeway(polarizer, log2_count):
    """For each measure, the sum of its changes as each stage is displaced in each way."""
    samples = polarizer.nominal, polarizer.parts(sampling.sobol(polarizer.dimensions, log2_count, seed=0))

    def figures_of(nominal, parts):
        run = figures.Run(polarizer.outcome(parts))
        return measures.of(figures.nominal(polarizer, nominal) | figures.summary([run]))

    before = figures_of(*samples)
    total = dict.fromkeys(before, 0.0)
    for index, (stage, response) in enumerate(zip(polarizer.stages, polarizer.responses)):
        for moved in _displaced(stage, polarizer.wavelength, response, [parts.passages[index] for parts in samples]):
            after = figures_of(*(parts._replace(passages=[*parts.passages[:index], one, *parts.passages[index + 1:]])
                                 for parts, one in zip(samples, moved)))
            for path in total:
                total[path] += abs(after[path] - before[path])
    return total
