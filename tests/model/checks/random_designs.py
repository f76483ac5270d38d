"""Seeded random designs. Each depends on the seed and its own number alone, and never on the product."""
from typing import NamedTuple, Optional

from .. import tables
from . import random_stages as stages
from . import random_tolerances as tolerances
from .draws import Draws, rounded

WIDTHS = {"narrow": (1e-4, 3e-3), "wide": (3e-3, 6e-2)}
# Of the source. It keeps the narrowest guide clear of cutoff.
MOST_FULL_WAVE_DRIFT = 0.005
HOLLOW = (stages.rectangular, stages.cutoffs, stages.elliptical, stages.squeezed, stages.faceted, stages.chamfered)
SHAPED = (stages.vane, stages.round_vane, stages.ridged, stages.faceted, stages.chamfered)
DEFORMATIONS = ("squeeze", "depth", "chamfer", "thickness")


class Family(NamedTuple):
    """weight is its designs in a thousand, and tapers the share of its stages that have them.

    Each error of a solved stage costs the model several field solutions, so solved_errors limits their number.
    """
    weight: float
    makers: tuple
    tapers: float = 0.35
    is_cascade: bool = False
    solved_errors: Optional[int] = None
    is_full_wave: bool = False


def _full_wave(weight, makers, solved_errors, is_cascade=False):
    return Family(weight, makers, 0, is_cascade, solved_errors, is_full_wave=True)


FAMILIES = {
    "rectangular": Family(135, (stages.rectangular,)),
    "cutoffs": Family(60, (stages.cutoffs,)),
    "elliptical": Family(60, (stages.elliptical,)),
    "squeezed": Family(60, (stages.squeezed,)),
    "faceted": Family(75, (stages.faceted,)),
    "chamfered": Family(75, (stages.chamfered,)),
    "vane": Family(75, (stages.vane,)),
    "plate": Family(40, (stages.plate,)),
    "crystal": Family(30, (stages.crystal,)),
    "imbalance": Family(60, (stages.imbalance,)),
    "measured": Family(40, (stages.measured,)),
    "cascade": Family(198, (*HOLLOW, stages.vane, stages.plate, stages.imbalance), tapers=0.15, is_cascade=True),
    "round-vane": Family(12, (stages.round_vane,), tapers=0.15, solved_errors=3),
    "lossy-vane": Family(8, (stages.lossy_vane,), tapers=0.15, solved_errors=3),
    "cut-vane": Family(5, (stages.cut_vane,), tapers=1, solved_errors=1),
    "ridged": Family(12, (stages.ridged,), tapers=0.15, solved_errors=3),
    "iris": _full_wave(16, (stages.iris,), 2),
    "full-wave-steps": _full_wave(25, (stages.rectangular,), 3),
    "full-wave-cascade": _full_wave(5, (stages.rectangular,), 2, is_cascade=True),
    "full-wave-shapes": _full_wave(6, SHAPED, 1),
    "full-wave-tapers": _full_wave(3, (stages.tapered,), 0),
}


class Case(NamedTuple):
    number: int
    family: str
    width: str
    design: dict


def _lag(draws):
    """Mostly a quarter wave or nearly, and else of a higher order or nothing like one."""
    return draws.choices((90, draws.between(85, 95), draws.choice((270, 450)), draws.between(20, 340)), (9, 7, 2, 2))[0]


def _lags_and_angles(draws):
    """Of a cascade, and its input's angle: a wideband pair, a quarter wave in pieces, or anything."""
    count = draws.randint(2, 4)
    layouts = (([(180, draws.between(14, 16)), (90, draws.between(74, 76))], 0),
               ([(rounded(90 / count), draws.between(-1, 1)) for _ in range(count)], 45),
               ([(draws.between(20, 200), draws.between(-90, 90)) for _ in range(count)], draws.between(-90, 90)))
    return draws.choice(layouts)


def _stage(draws, family, wavelength, lag, width, placement):
    stage = draws.choice(family.makers)(draws, wavelength)
    stage = stages.with_lag(draws, stage, wavelength, lag, draws.chance(family.tapers)) | placement
    caps = tolerances.full_wave_caps(stage, wavelength) if family.is_full_wave else {}
    stage["tolerances"] = tolerances.of_stage(draws, stage, width, family.solved_errors, caps)
    if family.is_full_wave and family.is_cascade:
        stage["gap"] = draws.between(1, 3, wavelength)
    if "length" in stage and not family.is_full_wave and draws.chance(0.25):
        sizes = [key for key in DEFORMATIONS if stage.get(key, 0) > 0 and family.solved_errors is None]
        stage |= {draws.choice(["length", *sizes]): "auto", "lag": lag}
    return stage


def _section(draws, family, wavelength, width):
    """The section, the input's angle, and the tolerances of a lone stage."""
    if not family.is_cascade:
        stage = _stage(draws, family, wavelength, _lag(draws), width, {})
        angle = draws.choices((45, -45, draws.between(42, 48), draws.between(-180, 180)), (5, 1, 3, 1))[0]
        return {"section": stage, "inputAngle": angle, "tolerances": stage.pop("tolerances")}
    layout, angle = _lags_and_angles(draws)
    each = [_stage(draws, family, wavelength, lag, width, {"angle": turn}) for lag, turn in layout]
    return {"section": {"type": "cascade", "stages": each}, "inputAngle": angle, "tolerances": {}}


def _surroundings(draws, family, types):
    found = {"model": "full-wave"} if family.is_full_wave else {}
    if draws.chance(0.3 if family.is_full_wave else 0.1):
        found["mismatch"] = {"load": draws.between(12, 35), "crossPort": draws.choice((0, draws.between(3, 30)))}
        found["mismatch"] |= {"source": draws.between(10, 30)} if draws.chance(0.5) else {}
    if family.is_full_wave and draws.chance(0.25):
        found["returnLossLimit"] = draws.between(5, 20)
    # The model has wall loss for matched rectangles alone.
    if not family.is_full_wave and types <= {"rectangular", "cutoffs"} and draws.chance(0.15):
        found["walls"] = draws.choice(list(tables.CONDUCTIVITIES))
    return found


def _design(draws, family, width):
    wavelength = draws.between(4e-4, 1.6e-3) if stages.crystal in family.makers else draws.by_decades(1, 100)
    design = _section(draws, family, wavelength, width)
    design |= {"wavelength": wavelength} if draws.chance(0.6) else {"frequency": tables.LIGHT_SPEED / wavelength}
    caps = {"wavelength": MOST_FULL_WAVE_DRIFT} if family.is_full_wave else {}
    has_room = family.solved_errors is None or family.solved_errors > max(len(design["tolerances"]), 1)
    for key, chance in (("inputAngle", 1 if family.solved_errors == 0 else 0.7), ("wavelength", 0.5 * has_room)):
        if draws.chance(chance):
            design["tolerances"][key] = tolerances.tolerance(draws, key, None, width, caps)
    if draws.chance(0.6):
        design |= tolerances.law(draws)
    each = design["section"].get("stages", [design["section"]])
    paths = [f"tolerances.{key}" for key in design["tolerances"]]
    paths += [f"section.stages.{index}.tolerances.{key}"
              for index, stage in enumerate(each) for key in stage.get("tolerances", {})]
    if len(paths) > 1 and draws.chance(0.2):
        design["correlations"] = tolerances.correlations(draws, paths)
    # Near the spread that this width gives, so that most yields are neither 0 nor 1.
    design["axialRatioLimit"] = draws.by_decades(0.5, 2, 60 * width + draws.choice((0.02, 0.5)) + family.is_full_wave)
    return design | _surroundings(draws, family, {stage["type"] for stage in each})


def cases(seed, count, families=None):
    """The first count cases of this seed, less those that are not of these families."""
    for number in range(count):
        draws = Draws(f"{seed}/{number}")
        name, = draws.choices(list(FAMILIES), [family.weight for family in FAMILIES.values()])
        if not families or name in families:
            width = draws.choice(list(WIDTHS))
            yield Case(number, name, width, _design(draws, FAMILIES[name], draws.by_decades(*WIDTHS[width])))
