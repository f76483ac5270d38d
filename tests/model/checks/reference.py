"""Recomputes the expected values of tests/reference/, and says which of them are not the model's to give."""
import collections
import json
import time
from pathlib import Path

from .. import figures
from ..cache import ROOT
from ..polarizer import Polarizer
from . import design_tools

FOLDER = ROOT / "tests" / "reference"
# With the 16 runs, 2²³ parts.
LOG2_COUNT = 19
TOOLS = {"optimize": design_tools.optimum, "allow": design_tools.allowance, "band": design_tools.band,
         "trim": design_tools.trim}


def other_source(case, path):
    """What a value is, where it is not the model's."""
    section, call = case["design"]["section"], case.get("call")
    if case["name"].startswith("published:") or call == "isoTolerances":
        return "published figure"
    if path.startswith("classical."):
        return "the paper's closed form"
    is_automatic = section.get(path.removeprefix("design.section.")) == "auto"
    if (path.startswith("design.") and not is_automatic) or isinstance(section.get("phase"), str) or call == "sweep":
        return "reading of input"
    return None


def recompute(case, paths):
    if case.get("call", "analyze") != "analyze":
        return TOOLS[case["call"]](case["design"], *([case["options"]] if "options" in case else []))
    polarizer = Polarizer(case["design"])
    found = figures.nominal(polarizer) | {f"design.section.{key}": size for key, size in polarizer.stages[0].items()}
    if "rejects" in paths:
        found["rejects"] = design_tools.rare_rejects(polarizer)
    if not found.keys() >= set(paths):
        runs = figures.sample(polarizer, LOG2_COUNT if polarizer.dimensions else 0)
        found |= figures.summary(runs) | figures.orientation(runs)
    return found


def share_of_allowed(path, value, stored, allowed):
    if not (isinstance(value, float) and isinstance(stored, (int, float))):
        return 0 if value == stored else float("inf")
    # A tilt is an axis, so −89.99° is near 90°.
    difference = abs((value - stored + 90) % 180 - 90 if path.endswith("meanTilt") else value - stored)
    return difference / allowed if allowed else float("inf") if difference else 0


def _shown(value):
    return f"{value:.10g}" if isinstance(value, float) else json.dumps(value)


def check(case, counts):
    """Prints the case and counts its values. Returns the model's, by path."""
    print(f"  {case['name']}")
    for key, source in (("refuse", "refusal"), ("warn", "warning")):
        if key in case:
            counts[source] += 1
            print(f"    not the model's: {source}")
    expected = case.get("expect", {})
    paths = [path for path in expected if not other_source(case, path)]
    found = recompute(case, paths) if paths else {}
    for path, (stored, allowed) in expected.items():
        if path in paths:
            share = share_of_allowed(path, found[path], stored, allowed)
            verdict = "agree" if share <= 1 else "DIFFER"
            note = f"model {_shown(found[path]):17} {share:5.2f} of ±{allowed:.2g}{'' if share <= 1 else '  DIFFERS'}"
        else:
            verdict = other_source(case, path)
            note = f"not the model's: {verdict}"
        counts[verdict] += 1
        print(f"    {path:28} stored {_shown(stored):17} {note}")
    return {path: found[path] for path in paths}


def run(only, write):
    started, counts = time.monotonic(), collections.Counter()
    named = [path for path in (Path(only), FOLDER / only) if path.is_file()][:1]
    for file in named or sorted(FOLDER.glob("*.json")):
        cases = json.loads(file.read_text("utf8"))
        chosen = [case for case in cases if named or only in case["name"]]
        if chosen:
            print(file.name)
        for case in chosen:
            for path, value in check(case, counts).items():
                case["expect"][path][0] = float(f"{value:.12g}") if isinstance(value, float) else value
        if write and chosen:
            lines = [json.dumps(case, ensure_ascii=False, allow_nan=False) for case in cases]
            file.write_text("[\n" + ",\n".join(lines) + "\n]\n", "utf8")
    if not counts:
        return f'No file or case matches "{only}".'
    agree, differ = counts.pop("agree", 0), counts.pop("DIFFER", 0)
    print(f"\nRecomputed in {time.monotonic() - started:.0f} s: {agree} agree, {differ} differ.")
    if counts:
        print("Not the model's: " + ", ".join(f"{source} {count}" for source, count in counts.most_common()) + ".")
    return 1 if differ and not write else 0
