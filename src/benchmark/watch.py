#!/usr/bin/env python3
"""Times `subscale watch` on the rotating case: warm runs, and the delay from a saved file or a dropped jar to the result.

Usage: python3 src/benchmark/watch.py [OPTION OF WATCH]...
"""

import json
import pathlib
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
EDITS = 30
DROPS = 5


def next_run(watch):
    result = json.loads(watch.stdout.readline())
    if "error" in result:
        sys.exit(result["error"]["message"])
    return result["seconds"]


def measure(folder):
    """The phases of each run after an edit, with the time since the edit as `from_save`; and the delay after each drop."""
    runs, drops = [], []
    (folder / "plugins").mkdir()
    text = (ROOT / "examples/rotating.toml").read_text(encoding="utf-8")
    case = folder / "rotating.toml"
    case.write_text(text, encoding="utf-8")
    command = [ROOT / "subscale", "watch", case, "--json", "--out", folder / "out", "--plugins", folder / "plugins"]
    command += sys.argv[1:]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as watch:
        try:
            next_run(watch)
            for edit in range(EDITS):
                time.sleep(0.3)
                saved = time.perf_counter()
                case.write_text(f"{text}# edit {edit}\n", encoding="utf-8")
                runs.append({**next_run(watch), "from_save": time.perf_counter() - saved})
            jar = next(ROOT.glob("plugins/tau-spectral/target/tau-spectral-*.jar"))
            for drop in range(DROPS):
                time.sleep(1)
                dropped = time.perf_counter()
                shutil.copy(jar, folder / "plugins" / f"spectral-{drop}.jar")
                next_run(watch)
                drops.append(time.perf_counter() - dropped)
        finally:
            watch.terminate()
    return runs, drops


with tempfile.TemporaryDirectory() as temporary:
    runs, drops = measure(pathlib.Path(temporary))
print(f"{'ms':14} {'edit 1':>8} {'edit 3':>8} {'median':>8}")
for phase in runs[0]:
    times = [1000 * run[phase] for run in runs]
    print(f"{phase:14} {times[0]:8.1f} {times[2]:8.1f} {statistics.median(times):8.1f}")
print("from the drop of a jar, ms:", *(f"{1000 * delay:.0f}" for delay in drops))
