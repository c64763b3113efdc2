#!/usr/bin/env python3
"""Times `subscale watch` on the rotating case: warm runs, and the delay from a saved file to the result.

Usage: python3 src/benchmark/watch.py [OPTION OF WATCH]...
"""

import json
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
EDITS = 30


def next_run(watch):
    result = json.loads(watch.stdout.readline())
    if "error" in result:
        sys.exit(result["error"]["message"])
    return result["seconds"]


def measure(folder):
    """The phases of each run after an edit, with the wall-clock time since the edit as `from_save`."""
    text = (ROOT / "examples/rotating.toml").read_text(encoding="utf-8")
    case = folder / "rotating.toml"
    case.write_text(text, encoding="utf-8")
    command = [ROOT / "subscale", "watch", case, "--json", "--out", folder / "out", *sys.argv[1:]]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as watch:
        try:
            next_run(watch)
            for edit in range(EDITS):
                time.sleep(0.3)
                saved = time.perf_counter()
                case.write_text(f"{text}# edit {edit}\n", encoding="utf-8")
                yield {**next_run(watch), "from_save": time.perf_counter() - saved}
        finally:
            watch.terminate()


with tempfile.TemporaryDirectory() as temporary:
    runs = list(measure(pathlib.Path(temporary)))
print(f"{'ms':14} {'edit 1':>8} {'edit 3':>8} {'median':>8}")
for phase in runs[0]:
    times = [1000 * run[phase] for run in runs]
    print(f"{phase:14} {times[0]:8.1f} {times[2]:8.1f} {statistics.median(times):8.1f}")
