"""The calls other than `analyze`, and rare rejects, for the designs of tests/reference/."""
import numpy as np
from scipy import optimize, special

from .. import figures, sampling
from ..polarizer import Polarizer


def _outcome(design, log2_count):
    """Always of the same points, so that a search sees a smooth function."""
    polarizer = Polarizer(design)
    return polarizer.outcome(polarizer.parts(sampling.sobol(polarizer.dimensions, log2_count, seed=1)))


def rare_rejects(polarizer, spread=2, log2_count=18):
    """The share that fails, by importance sampling from normal scores that are spread times as large."""
    rates = []
    for seed in range(figures.RUNS):
        shares = sampling.sobol(polarizer.dimensions, log2_count, seed)
        weight = np.prod(spread * np.exp((1 - spread**2) * special.ndtri(shares) ** 2 / 2), axis=0)
        rates.append(np.mean(weight * ~polarizer.outcome(polarizer.parts(sampling.widened(shares, spread))).passes))
    return np.mean(rates)


def optimum(design):
    """The narrow side of a rectangle for the least spread of a quarter wave, by Brent's method."""
    a, wavelength = design["section"]["a"], Polarizer(design).wavelength

    def spread(b):
        return _outcome(design | {"section": design["section"] | {"b": b, "length": "auto"}}, 16).lag.std()

    narrowest, widest = 0.53 * wavelength, 0.999 * a
    best = optimize.minimize_scalar(spread, bounds=(narrowest, widest), method="bounded", options={"xatol": 1e-6 * a})
    if spread(widest) <= best.fun:
        return {"best": None}
    # H11 and E11 propagate from this side on.
    border = (4 / wavelength**2 - 1 / a**2) ** -0.5
    return {"best.b": best.x, "best.phaseSd": best.fun, "singleMode.b": min(best.x, border)}


def allowance(design, options):
    """The widest tolerance, up to the design's own, that gives the yield."""
    key = options["tolerance"]

    def surplus(limit):
        trial = design | {"tolerances": design["tolerances"] | {key: limit}}
        return _outcome(trial, 20).passes.mean() - options["yield"]

    widest = design["tolerances"][key]
    return {"limit": optimize.brentq(surplus, 0.01 * widest, widest, rtol=1e-5)}


def band(design):
    """The share of parts that pass at every frequency within ±5%, with the hand that the design has in the middle."""
    middle, passes = Polarizer(design), True
    shares = sampling.sobol(middle.dimensions, 12, seed=1)
    for factor in np.linspace(0.95, 1.05, 401):
        detuned = Polarizer(design | {"wavelength": middle.wavelength / factor})
        detuned.hand = middle.hand
        passes &= detuned.outcome(detuned.parts(shares)).passes
    return {"yield": passes.mean()}


def trim(design, options):
    """For a right-hand part with no tapers, fed at 45°. Its measured ellipse gives its lag, and so its lag per mm."""
    latitude = 2 * np.arctan(10 ** (-options["axialRatio"] / 20))
    lag = np.arctan2(np.sin(latitude), np.cos(latitude) * np.sin(np.radians(2 * options["tilt"])))
    return {"change": Polarizer(design).stages[0]["length"] * (np.pi / 2 / lag - 1)}
