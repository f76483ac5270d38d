"""Random tolerances. A width is about the share of a guide's size that they come to."""
import numpy as np

from .. import tables
from .draws import rounded

DISTRIBUTIONS = ("normal", "uniform", "triangular", "inspected")
# How many times the width each number may be out, as a share of itself.
SHARES = {"a": 1, "b": 1, "diameter": 1, "side": 1, "cutoffA": 1, "cutoffB": 1, "feed": 1, "birefringence": 2,
          "permittivity": 2, "length": 4, "taper": 4, "gaps": 4, "squeeze": 5, "depth": 5, "chamfer": 5, "thickness": 5,
          "ridgeWidth": 5, "ridgeHeight": 5, "heights": 5, "lossTangent": 5}
# The same in degrees and dB.
AMOUNTS = {"phase": 600, "amplitude": 60, "angle": 200, "inputAngle": 400}
# No part loses a size altogether, which the manual leaves open: 0 is at least 8σ away.
MOST_SHARE = 0.2
WITHOUT_FITS = ("birefringence", "permittivity", "lossTangent", "heights", "gaps", "squeeze", "wavelength", *AMOUNTS)


def law(draws):
    return {"distribution": draws.choice(DISTRIBUTIONS), "coverage": draws.between(2, 4)}


def _fit(draws, size, limit):
    """The fit that is nearest to ±limit, or None where none is near."""
    if size > tables.FIT_SIZES[-1]:
        return None
    distance, grade = min((abs(np.log(tables.fit_width(grade, size) / (2 * limit))), grade)
                          for grade in tables.FIT_WIDTHS)
    return f"{draws.choice(('H', 'h', 'js'))}{grade}" if distance < 0.25 else None


def _zone(draws, key, size, limit):
    if key not in WITHOUT_FITS and draws.chance(0.1) and (fit := _fit(draws, size, limit)):
        zone = {"limits": fit}
    elif draws.chance(0.15):
        plus = draws.choice((0, limit, draws.between(0, limit)))
        zone = {"plus": plus, "minus": rounded(limit - plus)}
    else:
        return {"limits": limit} | law(draws) if draws.chance(0.1) else limit
    return zone | law(draws) if draws.chance(0.3) else zone


def tolerance(draws, key, size, width, caps):
    width *= draws.by_decades(0.2, 1)
    if key in SHARES:
        limit = min(SHARES[key] * width, MOST_SHARE) * float(np.min(np.abs(size)))
    else:
        limit = width * (draws.by_decades(0.02, 1) if key == "wavelength" else AMOUNTS[key])
    return _zone(draws, key, size, rounded(min(limit, caps.get(key, limit)), 2))


def full_wave_caps(stage, wavelength):
    """The model's polynomial can follow neither a cutoff nor much of the ripple that the ends' echoes make."""
    sides = {key: (stage[key] - wavelength / 2) / 3 for key in "ab" if key in stage}
    return sides | {"length": wavelength / 10}


def of_stage(draws, stage, width, most, caps):
    """For one or more of its numbers, of which the first `most` are kept. None keeps all."""
    keys = [key for key, size in stage.items() if (key in SHARES and size) or key in AMOUNTS]
    chosen = draws.sample(keys, max(draws.randint(1, len(keys)) for _ in range(2)))[:most]
    return {key: tolerance(draws, key, stage[key], width, caps) for key in keys if key in chosen}


def correlations(draws, paths):
    """One group, which errors can have: three of them cannot be opposed by more than a half."""
    group = draws.sample(paths, min(len(paths), draws.choice((2, 2, 3))))
    is_pair = len(group) == 2 and not any(path.endswith(("heights", "gaps", "thickness")) for path in group)
    return [{"of": group, "value": draws.choice((1, draws.between(-1 if is_pair else 0, 1), -1 if is_pair else 0.5))}]
