"""The passage through a stage that reflects nothing: the integral along it of each polarization's γ = α + jβ."""
import functools

import numpy as np
from scipy import special

from . import cutoffs, modes, outlines, slab, tables
from .network import Passage

NEPERS_PER_DB = np.log(10) / 20


def needs_mesh(stage):
    """Whether the stage's cross-section is solved for each design."""
    has_cut_ends = stage.get("ends", "wedge") != "wedge"
    is_plain_slab = not ("diameter" in stage or stage.get("lossTangent") or has_cut_ends)
    return stage["type"] == "ridged" or (stage["type"] == "vane" and not is_plain_slab)


def hollow_phase_constant(wavelength, cutoff):
    """NaN below cutoff."""
    return 2 * np.pi / wavelength * np.sqrt(1 - (wavelength / cutoff) ** 2)


def _wall_attenuation(wavelength, cutoff, other_cutoff, conductivity):
    """Of H10 in the rectangle with these cutoffs, by the power-loss method."""
    resistance_over_impedance = np.sqrt(np.pi / (wavelength / 1000 * conductivity * tables.FREE_SPACE_IMPEDANCE))
    square = (wavelength / cutoff) ** 2
    return resistance_over_impedance * (2 / other_cutoff + 4 * square / cutoff) / np.sqrt(1 - square)


def along_taper(stage):
    """A function from a share of the taper, 0 at its mouth and 1 at the uniform part, to the stage there."""
    kind = stage["type"]
    if kind == "elliptical":
        stage = dict(zip("ab", cutoffs.axes_of(stage)), type=kind)
        mouth = dict.fromkeys("ab", cutoffs.round_diameter(stage["a"], stage["b"]))
    elif kind in ("rectangular", "cutoffs"):
        sides = "ab" if kind == "rectangular" else ("cutoffA", "cutoffB")
        mouth = dict.fromkeys(sides, stage.get("feed", (stage[sides[0]] + stage[sides[1]]) / 2))
    elif stage.get("ends", "wedge") != "wedge":
        return lambda share: stage | {"cut": share}
    else:
        mouth = {{"faceted": "depth", "chamfered": "chamfer", "vane": "thickness", "ridged": "ridgeHeight"}[kind]: 0}
    return lambda share: stage | {key: start + share * (stage[key] - start) for key, start in mouth.items()}


def _meshed_gammas(stage, wavelength, is_coarse):
    order = 4 if is_coarse else 6
    mesh, filling = outlines.mesh_of(stage, (order, order), [stage["cut"]] if "cut" in stage else [])
    permittivity, metal = filling(stage.get("cut", 1))
    if metal is None:
        return [modes.fundamental(mesh, wavelength, along_y, permittivity) for along_y in (False, True)]
    return [1j * hollow_phase_constant(wavelength, 2 * np.pi / k) for k in modes.cutoff_wavenumbers(mesh, metal)]


def gammas(stage, wavelength, is_coarse=False):
    """γ for E along x and along y, in a uniform guide."""
    if "walls" in stage and stage["type"] not in ("rectangular", "cutoffs"):
        raise NotImplementedError("The model has wall loss for rectangles alone.")
    if needs_mesh(stage):
        return _meshed_gammas(stage, wavelength, is_coarse)
    if stage["type"] == "vane":
        return [1j * beta for beta in slab.phase_constants(stage, wavelength)]
    x, y = cutoffs.of_stage(stage)
    found = [1j * hollow_phase_constant(wavelength, cutoff) for cutoff in (x, y)]
    if "walls" not in stage:
        return found
    # The surface impedance (1 + j)Rs adds as much to β as to α.
    return [gamma + (1 + 1j) * _wall_attenuation(wavelength, *pair, stage["walls"])
            for gamma, pair in zip(found, [(x, y), (y, x)])]


@functools.cache
def _taper_rule(is_meshed, is_coarse):
    """Gauss's rule, as pairs of a share and its weight."""
    if is_meshed:
        nodes, weights = special.roots_legendre(4 if is_coarse else 8)
        return list(zip((nodes + 1) / 2, weights / 2))
    # share = sin² smooths the square root at an end that is near cutoff. The mouth has no weight, but must propagate.
    nodes, weights = special.roots_legendre(10 if is_coarse else 48)
    angles = (nodes + 1) * np.pi / 4
    return [(0, 0), *zip(np.sin(angles) ** 2, weights * np.sin(2 * angles) * np.pi / 4)]


def _imbalance(degrees, decibels):
    """The stronger polarization passes whole."""
    gain = decibels * NEPERS_PER_DB
    return Passage(np.minimum(-gain, 0), np.minimum(gain, 0) - 1j * np.radians(degrees))


def _measured(stage, wavelength):
    """From a table in GHz, degrees and dB, under one line of headings."""
    frequencies, *columns = np.loadtxt(stage["data"].splitlines()[1:], delimiter=",").T
    phase, amplitude = (np.interp(tables.LIGHT_SPEED / wavelength, frequencies, column) for column in columns)
    return _imbalance(phase + stage["phase"], amplitude + stage["amplitude"])


def passage(stage, wavelength, is_coarse=False):
    """A coarse one is for the differences between nearby parts."""
    if stage["type"] == "imbalance":
        return _imbalance(stage["phase"], stage["amplitude"])
    if stage["type"] == "measured":
        return _measured(stage, wavelength)
    length = np.maximum(stage["length"], 0)
    if stage["type"] == "plate":
        index = tables.birefringence(stage["material"], wavelength) if "material" in stage else stage["birefringence"]
        return _imbalance(360 * index * length / wavelength, 0)
    x, y = (-gamma * length for gamma in gammas(stage, wavelength, is_coarse))
    if np.any(stage.get("taper")):
        section_at = along_taper(stage)
        for share, weight in _taper_rule(needs_mesh(stage), is_coarse):
            local_x, local_y = gammas(section_at(share), wavelength, is_coarse)
            x, y = x - 2 * stage["taper"] * weight * local_x, y - 2 * stage["taper"] * weight * local_y
    return Passage(x, y)
