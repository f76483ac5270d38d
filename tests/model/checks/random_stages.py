"""Random stages of each type, all within the ranges of docs/sections.md and above cutoff.

Each function takes the draws and the wavelength, and gives a stage, which mostly lacks its length until with_lag.
"""
import math

from .. import matched, tables
from .draws import rounded


def _unequal_sides(draws, wavelength):
    """The narrow one may be near cutoff, and either may be the wide one."""
    narrow = rounded(wavelength / 2 * (1 + draws.by_decades(0.02, 0.7)))
    wide = rounded(narrow * (1 + draws.by_decades(0.03, 0.6)))
    return (wide, narrow) if draws.chance(0.8) else (narrow, wide)


def rectangular(draws, wavelength):
    a, b = _unequal_sides(draws, wavelength)
    return {"type": "rectangular", "a": a, "b": b} | ({"feed": draws.between(a, b)} if draws.chance(0.25) else {})


def cutoffs(draws, wavelength):
    a, b = _unequal_sides(draws, 2 * wavelength)
    return {"type": "cutoffs", "cutoffA": a, "cutoffB": b}


def elliptical(draws, wavelength):
    a, b = _unequal_sides(draws, 1.2 * wavelength)
    return {"type": "elliptical", "a": a, "b": b}


def squeezed(draws, wavelength):
    diameter = draws.between(0.7, 0.95, wavelength)
    squeeze = draws.by_decades(0.02, 0.14, diameter)
    return {"type": "elliptical", "diameter": diameter, "squeeze": squeeze if draws.chance(0.85) else -squeeze}


def faceted(draws, wavelength):
    depth = draws.by_decades(0.03, 0.38)
    diameter = draws.between(1, 1.4, 0.6 * wavelength / (1 - 0.85 * depth))
    return {"type": "faceted", "diameter": diameter, "depth": rounded(depth * diameter / 2)}


def chamfered(draws, wavelength):
    chamfer = draws.between(0.15, 0.75)
    side = draws.between(1, 1.4, 0.52 * wavelength / (1 - 0.65 * chamfer**2))
    return {"type": "chamfered", "side": side, "chamfer": rounded(chamfer * side)}


def _box(draws, wavelength):
    """Square, or wider along x, so that its own lag adds to that of what it holds."""
    b = draws.between(0.54, 0.8, wavelength)
    return {"a": b if draws.chance(0.6) else draws.between(1, 1.15, b), "b": b}


def _card(draws, width, most_permittivity):
    return {"type": "vane", "thickness": draws.by_decades(0.03, 0.2, width),
            "permittivity": draws.by_decades(1.8, most_permittivity)}


def vane(draws, wavelength):
    box = _box(draws, wavelength)
    return _card(draws, box["a"], 10) | box


def round_vane(draws, wavelength):
    diameter = draws.between(0.64, 0.85, wavelength)
    return _card(draws, diameter, 5) | {"diameter": diameter}


def lossy_vane(draws, wavelength):
    return draws.choice((vane, round_vane))(draws, wavelength) | {"lossTangent": draws.by_decades(2e-4, 0.03)}


def cut_vane(draws, wavelength):
    stage = draws.choice((vane, round_vane))(draws, wavelength)
    return stage | {"permittivity": draws.between(2, 4), "ends": draws.choice(("point", "notch"))}


def ridged(draws, wavelength):
    box = _box(draws, wavelength)
    return {"type": "ridged", **box, "ridgeWidth": draws.between(0.08, 0.4, box["a"]),
            "ridgeHeight": draws.between(0.06, 0.22, box["b"])}


def tapered(draws, wavelength):
    """A whole stage of about a quarter wave, which is short enough for the model's mesh in three dimensions."""
    size = draws.between(0.68, 0.76, wavelength)
    rectangle = {"type": "rectangular", "a": draws.between(1.05, 1.12, size), "b": draws.between(0.85, 0.9, size)}
    tube = {"type": "elliptical", "diameter": size, "squeeze": draws.between(0.06, 0.08, size)}
    return draws.choice((rectangle, tube)) | {"length": draws.between(0.6, 1, wavelength),
                                              "taper": draws.between(0.3, 0.6, wavelength)}


def iris(draws, wavelength):
    side, count = draws.between(0.65, 0.95, wavelength), draws.randint(1, 4)
    return {"type": "iris", "a": side, "b": side if draws.chance(0.7) else draws.between(0.92, 1.08, side),
            "thickness": draws.between(0.03, 0.1, side),
            "heights": [draws.between(0.07, 0.16, side) for _ in range(count)],
            "gaps": [draws.between(0.22, 0.4, side) for _ in range(count - 1)]}


def plate(draws, _wavelength):
    return {"type": "plate", "birefringence": draws.sign() * draws.by_decades(0.005, 0.4)}


def crystal(draws, _wavelength):
    return {"type": "plate", "material": draws.choice(list(tables.SELLMEIER))}


def imbalance(draws, _wavelength):
    return {"type": "imbalance", "amplitude": draws.sign() * draws.by_decades(0.01, 3) if draws.chance(0.7) else 0}


def measured(draws, wavelength):
    """A table of five rows, which reaches beyond any error of the source."""
    rows = [f"{rounded(tables.LIGHT_SPEED / wavelength * (1 + 0.17 * row))},"
            f"{draws.between(84 + 8 * row, 96 + 8 * row)},{draws.between(-0.5, 0.5)}" for row in range(-2, 3)]
    return {"type": "measured", "data": "\n".join(["Frequency (GHz),Phase (deg),Amplitude (dB)", *rows]),
            "phase": draws.between(-3, 3), "amplitude": draws.between(-0.2, 0.2)}


def with_lag(draws, stage, wavelength, lag, has_taper):
    """The stage with the length, or the phase, that gives this lag in the matched model."""
    if stage["type"] in ("iris", "measured") or "length" in stage:
        return stage
    if stage["type"] == "imbalance":
        return stage | {"phase": draws.sign() * lag}

    def lag_of(length, taper):
        return abs(matched.passage(stage | {"length": length, "taper": taper}, wavelength, is_coarse=True).lag)

    rate = lag_of(1, 0)
    length = math.radians(lag) / rate
    if not has_taper or stage["type"] == "plate":
        return stage | {"length": rounded(length, 6)}
    taper = draws.between(0.1, 0.5, length)
    return stage | {"length": rounded(length - lag_of(0, taper) / rate, 6), "taper": taper}
