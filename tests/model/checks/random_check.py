"""Holds the module's `analyze` against the model on random designs, and reports on all of them."""
import collections
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from ..answer import answer
from . import comparison, random_designs

# With the 16 runs, 2¹⁷ parts.
LOG2_COUNT = 13
VERDICTS = ("agree", "miss", "refused")
NEAREST_SHOWN = 3


class Trial(NamedTuple):
    """differences has the largest share first. There are none where the product gave a message for a result."""
    case: random_designs.Case
    verdict: str
    differences: list
    message: str = ""

    @property
    def share(self):
        return self.differences[0].share if self.differences else 0


def _outcomes(cases, module):
    command = ["node", Path(__file__).with_name("analyze.js"), module]
    ran = subprocess.run(command, input=json.dumps([case.design for case in cases]), stdout=subprocess.PIPE, text=True)
    if ran.returncode:
        sys.exit(f"Node could not run the designs through {module}.")
    return json.loads(ran.stdout)


def _trial(case, outcome):
    # Before the refusals too, so that the model is known to solve what the product would not.
    expected = answer(case.design, LOG2_COUNT)
    if "result" not in outcome:
        (kind, message), = outcome.items()
        return Trial(case, "refused" if kind == "refusal" else "miss", [], message)
    found = sorted(comparison.differences(outcome["result"], expected, LOG2_COUNT), key=lambda one: -one.share)
    return Trial(case, "agree" if found[0].share <= 1 else "miss", found)


def _print_trial(trial):
    case = trial.case
    print(f"\n{trial.verdict}: number {case.number}, {case.family}, {case.width}\n  {json.dumps(case.design)}")
    if trial.message:
        print(f"  {trial.message}")
    for one in [one for one in trial.differences if one.share > 1] or trial.differences[:1]:
        print(f"  {one.path:28} product {one.product:<16.10g} model {one.model:<16.10g} "
              f"{one.share:.2f} of ±{one.allowed:.2g}")


def _print_counts(trials):
    """The last column shows how close the check is: the median of the error that it allows in the mean."""
    groups = {name: [] for name in (*random_designs.FAMILIES, *random_designs.WIDTHS, "all")}
    for trial in trials:
        for name in (trial.case.family, trial.case.width, "all"):
            groups[name].append(trial)
    print(f"\n{'':18}" + "".join(f"{title:>9}" for title in ("designs", *VERDICTS, "worst")) + "  allowed/(1 − mean)")
    for name, group in groups.items():
        if group:
            counts = collections.Counter(trial.verdict for trial in group)
            allowed = [one.allowed / (1 - one.model)
                       for trial in group for one in trial.differences if one.path == "ellipticity.mean"]
            print(f"{name:18}{len(group):9}" + "".join(f"{counts[verdict]:9}" for verdict in VERDICTS)
                  + f"{max(trial.share for trial in group):9.2f}"
                  + (f"{statistics.median(allowed):11.1e}" if allowed else ""))


def run(seed, count, families, module):
    started = time.monotonic()
    cases = list(random_designs.cases(seed, count, families))
    if not cases:
        return f"There is no such design among the first {count}. Raise --count."
    trials = []
    for case, outcome in zip(cases, _outcomes(cases, module)):
        trials.append(_trial(case, outcome))
        if len(trials) % 100 == 0:
            print(f"{len(trials)} of {len(cases)} after {time.monotonic() - started:.0f} s", file=sys.stderr)
    ranked = sorted(trials, key=lambda trial: -trial.share)
    failed = [trial for trial in ranked if trial.verdict != "agree"]
    for trial in failed + [trial for trial in ranked if trial.verdict == "agree"][:NEAREST_SHOWN]:
        _print_trial(trial)
    _print_counts(trials)
    compared = sum(len(trial.differences) for trial in trials)
    print(f"\nSeed {seed}: {compared} figures compared in {time.monotonic() - started:.0f} s.")
    return 1 if failed else 0
