#!/usr/bin/env python3
"""Times whole runs of a case with several taus, in turns, so that a drift of the machine touches them alike.

Usage: python3 src/benchmark/tau.py ROUNDS CASE [OPTION OF SOLVE]...
"""

import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
TAUS = ["codina", "spectral", "wall-aware"]


def seconds(tau, folder):
    command = [ROOT / "subscale", "solve", *sys.argv[2:], "--out", folder, "--set", f"method.tau={tau}"]
    start = time.perf_counter()
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(run.stderr)
    return time.perf_counter() - start


if len(sys.argv) < 3 or not sys.argv[1].isdigit() or int(sys.argv[1]) < 1:
    sys.exit(__doc__)
with tempfile.TemporaryDirectory() as temporary:
    seconds(TAUS[0], temporary)  # Builds, and fills the caches.
    rounds = [{tau: seconds(tau, temporary) for tau in TAUS} for _ in range(int(sys.argv[1]))]
for name in TAUS:
    median = statistics.median(times[name] for times in rounds)
    extra = statistics.median(times[name] / times[TAUS[0]] - 1 for times in rounds)
    print(f"{name:12} {median:6.2f} s {extra:+6.1%}")
