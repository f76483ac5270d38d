"""The passage through a stage with its ends, by the solver that suits its shape."""
import numpy as np

from . import cutoffs, matched, outlines, slices, steps, tapers
from .network import Passage
from .steps import Guide


def _square_ends(stage, wavelength, is_coarse):
    feed = Guide(stage["feed"], stage["feed"])
    chain = [feed, Guide(stage["a"], stage["b"], stage["length"]), feed]
    return steps.scatter(chain, wavelength, 5, 80 if is_coarse else 200)


def _irises(stage, wavelength, is_coarse):
    a, b = stage["a"], stage["b"]
    chain = [Guide(a, b)]
    for height, thickness, gap in zip(stage["heights"], stage["thickness"], [*stage["gaps"], None]):
        chain += [Guide(a, b - 2 * height, thickness), Guide(a, b, gap)]
    return steps.scatter(chain, wavelength, 6, 80 if is_coarse else 200)


def _smooth_tapers(stage, wavelength):
    if stage["type"] == "rectangular":
        axes, mouth, cells = (stage["a"], stage["b"]), stage["feed"], (2, 2)

        def place(u, v):
            return outlines.through([0, 0.85, 1])(u), outlines.through([0, 0.85, 1])(v)
    else:
        axes, cells = cutoffs.axes_of(stage), (3, 1)
        mouth = cutoffs.round_diameter(*axes)

        def place(u, v):
            return np.sin(u * np.pi / 6), v * np.cos(u * np.pi / 6)

    def half_axes(z):
        return np.array([np.interp(z, [0, taper], [mouth, axis]) for axis in axes]) / 2

    # The planes close in on the two bends of the wall, and begin inside the feed.
    taper, near = stage["taper"], mouth / 14
    if not (2 * near < min(taper, stage["length"]) and taper <= wavelength):
        raise NotImplementedError("The model's mesh suits a taper of up to a wavelength, and no very short part.")
    uniform = np.linspace(taper + near, taper + stage["length"] / 2, 2 + int(2 * stage["length"] / wavelength))
    zs = np.r_[-near, 0, near, taper / 2, taper - near, taper, uniform]
    lead_in = matched.gammas(matched.along_taper(stage)(0), wavelength)[0] * near
    return tapers.scatter(place, cells, half_axes, zs, wavelength) * np.exp(2 * lead_in)


def _stairs(stage, wavelength, count, order):
    """With each taper as this many slices."""
    cuts = (np.arange(count) + 0.5) / max(count, 1)
    mesh, filling = outlines.mesh_of(stage, (order, 3 if count else order), cuts)
    half = [(None, *filling(0)), *((stage["taper"] / count, *filling(cut)) for cut in cuts),
            (stage["length"] / 2, *filling(1))]
    return np.array([slices.scatter(mesh, wavelength, along_y, half) for along_y in (False, True)])


def _scatter(stage, wavelength, is_coarse):
    kind, has_taper = stage["type"], stage.get("taper", 0) > 0
    if "walls" in stage:
        raise NotImplementedError("The model has no wall loss with ends.")
    if kind == "iris":
        return _irises(stage, wavelength, is_coarse)
    if kind == "rectangular" and not has_taper:
        return _square_ends(stage, wavelength, is_coarse)
    if kind in ("rectangular", "elliptical") and has_taper:
        return _smooth_tapers(stage, wavelength)
    if kind != "elliptical" and not has_taper:
        return _stairs(stage, wavelength, 0, 3 if is_coarse else 4)
    if stage.get("ends") in ("point", "notch"):
        # The error of the stairs is taken to fall as their count.
        return 2 * _stairs(stage, wavelength, 6, 4) - _stairs(stage, wavelength, 3, 4)
    raise NotImplementedError(f"The model has no full-wave solution for these ends of a {kind} stage.")


def passage(stage, wavelength, is_coarse=False):
    """A coarse one is for the differences between nearby parts.

    The lag has the whole turns of the matched one. That of irises, which have no matched model, is within ±180°.
    """
    x, y = _scatter(stage, wavelength, is_coarse)
    estimate = 0 if stage["type"] == "iris" else matched.passage(stage, wavelength, is_coarse=True).lag
    log_x = np.log(x[1, 0])
    log_y = log_x - 1j * estimate + np.log(y[1, 0] / x[1, 0] * np.exp(1j * estimate))
    gap = 0
    if stage.get("gap"):
        gap = 1j * matched.hollow_phase_constant(wavelength, 2 * stage["feed"]) * stage["gap"]
    return Passage(log_x - gap, log_y - gap, x[0, 0], y[0, 0], x[1, 1] * np.exp(-2 * gap), y[1, 1] * np.exp(-2 * gap))
