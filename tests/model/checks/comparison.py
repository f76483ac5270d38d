"""One result of `analyze` against the model's answer. docs/reference-model.md defines a miss."""
import math
from typing import NamedTuple

from .. import figures, measures

# Of the standard errors. They come from 16 runs, and 2,000 designs make some 20,000 sampled comparisons.
SIGMAS = 6
# The fewest parts that `analyze` samples, by docs/physics.md.
PRODUCT_PARTS = 2**15
ROUNDING = 1e-9
PEAK_AT_CIRCULAR = ("nominal.ellipticity", "nominal.axialRatio", "nominal.crossPolar", "nominal.hand.s3")


class Difference(NamedTuple):
    path: str
    product: float
    model: float
    allowed: float

    @property
    def share(self):
        """Of what is allowed. It is infinite where either has no number."""
        share = abs(self.product - self.model) / self.allowed
        return share if math.isfinite(share) else math.inf


def _by_path(node, prefix=""):
    if not isinstance(node, (dict, list)):
        return {prefix[:-1]: node}
    children = node.items() if isinstance(node, dict) else enumerate(node)
    return {path: value for key, child in children for path, value in _by_path(child, f"{prefix}{key}.").items()}


def _stated_accuracy(path, values):
    """Of the product's integration: the bounds that tests/reference/ holds it to, less their sampling error."""
    value = values[path]
    if path.startswith("axialRatio."):
        return 2e-3 * value * -math.log(value) if value > 0 else 0
    if path.startswith("orientation."):
        return 2e-3
    return {"ellipticity.mean": 1e-4 * (1 - value), "ellipticity.sd": 2e-3 * value, "yield": 5e-4,
            "phase.mean": 1e-3 * values.get("phase.sd", 0), "phase.sd": 2e-3 * value}.get(path, 0)


def _leeway(path, leeway):
    """A displacement across circular may leave these unchanged, so they get at least the way that the wave moved."""
    moved = math.hypot(leeway["nominal.tilt.cos"], leeway["nominal.tilt.sin"])
    return max(leeway[path], moved) if path in PEAK_AT_CIRCULAR else leeway[path]


def _product_errors(result, answer, log2_count):
    """It states three. The others are taken to be what the model's would be with as few parts."""
    stated = result["samplingError"]
    if not stated:
        return {}
    scale = math.sqrt((figures.RUNS << log2_count) / PRODUCT_PARTS)
    ratio_per_db = answer["values"]["axialRatio.p95"] * math.log(10) / 20
    return {path: scale * error for path, error in answer["errors"].items()} | {
        "ellipticity.mean": stated["meanEllipticity"], "yield": stated["yield"],
        "axialRatio.p95": (stated["p95"] or 0) * ratio_per_db}


def differences(result, answer, log2_count):
    found = measures.of(_by_path(result))
    product_errors, values = _product_errors(result, answer, log2_count), answer["values"]
    has_no_mean_tilt = found.get("orientation.resultant2", 1) < figures.LEAST_RESULTANT
    for path, value in values.items():
        if not (has_no_mean_tilt and path.startswith("orientation.meanTilt")):
            sampling = SIGMAS * math.hypot(answer["errors"].get(path, 0), product_errors.get(path, 0))
            allowed = sampling + _stated_accuracy(path, values) + _leeway(path, answer["leeway"]) + ROUNDING
            yield Difference(path, found.get(path, math.nan), value, allowed)
