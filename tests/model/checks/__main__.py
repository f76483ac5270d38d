"""The command line of tests/model/run."""
import argparse
import sys
from pathlib import Path

import numpy as np

from ..cache import ROOT
from . import random_check, random_designs, reference

parser = argparse.ArgumentParser(prog="tests/model/run")
commands = parser.add_subparsers(dest="command", required=True)
stored = commands.add_parser("reference", help="recompute the values in tests/reference/")
stored.add_argument("only", nargs="?", default="", help="a file of cases, or a part of the cases' names")
stored.add_argument("--write", action="store_true", help="store the model's values, and keep the allowed errors")
drawn = commands.add_parser("random", help="hold the module's analyze against the model on random designs")
drawn.add_argument("--seed", type=int, default=1)
drawn.add_argument("--count", type=int, default=100)
drawn.add_argument("--type", action="append", choices=random_designs.FAMILIES, help="only these of the designs")
drawn.add_argument("--module", type=Path, default=ROOT / "dist" / "phasing.mjs")
options = parser.parse_args()

# NaN stands for a part below cutoff, and an infinite loss for no wave.
np.seterr(invalid="ignore", divide="ignore", over="ignore")
sys.stdout.reconfigure(line_buffering=True)
if options.command == "reference":
    sys.exit(reference.run(options.only, options.write))
sys.exit(random_check.run(options.seed, options.count, options.type, options.module))
