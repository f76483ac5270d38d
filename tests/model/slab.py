"""Phase constants of a rectangular guide with a centred, full-height slab, by transverse resonance.

The slab has the thickness t, and d = (a − t)/2 of air on each side. kd and ka are the wavenumbers along x in the two,
with kd² − ka² = (ε − 1)k². The conditions are those of docs/sections.md.
"""
import numpy as np


def _air_term(ka_squared, d):
    """ka·tan(ka·d), for a real or an imaginary ka."""
    ka = np.sqrt(abs(ka_squared))
    return np.where(ka_squared > 0, ka * np.tan(ka * d), -ka * np.tanh(ka * d))


def _along(kd, t, d, contrast, _permittivity):
    return kd * np.tan(kd * t / 2) - (kd**2 - contrast) / _air_term(kd**2 - contrast, d)


def _across(kd, t, d, contrast, permittivity):
    return kd / permittivity * np.tan(kd * t / 2) + _air_term(kd**2 - contrast, d)


def _bisect(condition, high, numbers):
    low = 0 * high
    for _ in range(52):
        middle = (low + high) / 2
        is_above = condition(middle, *numbers) > 0
        low, high = np.where(is_above, low, middle), np.where(is_above, middle, high)
    return (low + high) / 2


def _root(condition, high, numbers):
    """The only root between 0 and high of a rising condition.

    Secant steps start from the mean part's root, and parts for which they fail are bisected.
    """
    high, *numbers = np.broadcast_arrays(high, *numbers)
    if high.ndim == 0:
        return _bisect(condition, high, numbers)
    means = [number.mean() for number in numbers]
    now = high * _bisect(condition, high.mean(), means) / high.mean()
    before = now * (1 - 1e-5)
    missed_before = condition(before, *numbers)
    for _ in range(8):
        missed = condition(now, *numbers)
        step = np.where(abs(now - before) > 1e-13 * now, missed * (now - before) / (missed - missed_before), 0)
        before, missed_before, now = now, missed, now - step
        if np.all(abs(step) < 1e-9 * now):
            break
    failed = ~((abs(step) < 1e-9 * now) & (now > 0) & (now < high * (1 + 1e-9)) & (abs(missed) < 1e-3 * high))
    if failed.any():
        now[failed] = _bisect(condition, high[failed], [number[failed] for number in numbers])
    return now


def phase_constants(stage, wavelength):
    """Of LSM01, with E along x, and LSE10, with E along y. They are NaN below cutoff."""
    k, permittivity = 2 * np.pi / wavelength, stage["permittivity"]
    t = np.maximum(stage["thickness"], 1e-12 * stage["a"])
    d, contrast = (stage["a"] - t) / 2, (permittivity - 1) * k**2
    numbers = t, d, contrast, permittivity
    across = _root(_across, np.minimum(np.pi / t, np.sqrt(contrast)), numbers)
    along = _root(_along, np.minimum(np.pi / t, np.sqrt(contrast + (np.pi / d) ** 2)), numbers)
    return np.sqrt(permittivity * k**2 - across**2 - (np.pi / stage["b"]) ** 2), np.sqrt(permittivity * k**2 - along**2)
