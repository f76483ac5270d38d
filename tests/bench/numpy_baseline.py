"""A vectorised Monte Carlo of the paper's example, as an engineer would write it, with no histograms.

For each line on standard input it makes one timed run and prints a line of JSON.
"""

import json
import sys
import time

import numpy as np

CHUNK = 2**14  # Small enough to stay in cache, which is NumPy's fastest way.
CHUNKS = 16
# Sides a and b, length, wavelength and input angle.
CENTRES = np.array([28.8, 18.931455, 26.939933, 32, np.pi / 4])[:, None]
SIGMAS = np.array([0.08, 0.08, 0.5, 32e-4, np.radians(10)])[:, None] / 2.6
LEAST_ELLIPTICITY = 10 ** (-1 / 20)


def timed_run(generator):
    total = passing = 0
    start = time.process_time()
    for _ in range(CHUNKS):
        a, b, length, wavelength, angle = CENTRES + SIGMAS * generator.standard_normal((len(CENTRES), CHUNK))
        phase = 2 * np.pi * length / wavelength * (
            np.sqrt(1 - (wavelength / (2 * a)) ** 2) - np.sqrt(1 - (wavelength / (2 * b)) ** 2))
        circular = np.sin(2 * angle) * np.sin(phase)
        ellipticity = circular / (1 + np.sqrt(1 - circular * circular))
        total += ellipticity.sum()
        passing += np.count_nonzero(ellipticity >= LEAST_ELLIPTICITY)
    seconds = time.process_time() - start
    parts = CHUNK * CHUNKS
    return {"secondsPerPart": seconds / parts, "mean": total / parts, "yield": passing / parts}


for seed, _ in enumerate(sys.stdin):
    print(json.dumps({**timed_run(np.random.default_rng(seed)), "version": np.__version__}), flush=True)
