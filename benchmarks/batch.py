"""`xlfrp batch` on 10,000 and 100,000 members: python benchmarks/batch.py

Both are timed as whole processes. Needs Linux or macOS. Exits with 1 if a target is missed.
"""

import random
import resource
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from timing import best_times

MOST_TIMES, MOST_MEGABYTES = 12, 500
BEAM = {
    "b": 350, "h": 760, "d": 636, "A_s": 2592, "f_y": 460, "f_c": 40, "A_sw": 100.5, "s_w": 150,
    "f_yw": 460, "L": 9000, "g": 20, "q": 28, "g_0": 15, "q_0": 5.25, "t_f": 0.6, "b_f": 290,
    "E_f": 200000, "f_fu": 2500,
}  # fmt: skip
COMMON = ("code=TR55", "fibre=carbon", "system=plate", "exposure=interior")


def write_schedule(path: Path, count: int) -> None:
    """Beams that all differ; one in a hundred has a bad cell."""
    vary = random.Random(count).uniform
    with path.open("w") as file:
        print("Mark", *BEAM, sep=",", file=file)
        for member in range(count):
            cells = [f"{value * vary(0.92, 1.08):.2f}" for value in BEAM.values()]
            print(f"B{member}", cells[0] if member % 100 else "tbc", *cells[1:], sep=",", file=file)


def batch(schedule: Path, count: int) -> None:
    command = [sys.executable, "-m", "xlfrp", "batch", "flexure", str(schedule)]
    command += [f"--out={schedule.with_name('out.csv')}", *(f"--set={each}" for each in COMMON)]
    printed = subprocess.run(command, capture_output=True, text=True).stdout
    assert f"{count} members" in printed and f" {count // 100} ERROR" in printed, printed


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        schedules = {count: Path(folder, f"{count}.csv") for count in (10_000, 100_000)}
        for count, path in schedules.items():
            write_schedule(path, count)
        runs = (partial(batch, path, count) for count, path in schedules.items())
        short, long = best_times(*runs, rounds=2)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    megabytes = peak * (1 if sys.platform == "darwin" else 1024) / 1e6
    print(f"{'10,000 members':18}{short:7.2f} s")
    print(f"{'100,000 members':18}{long:7.2f} s {long / short:5.1f} times (target {MOST_TIMES})")
    print(f"{'Peak memory':18}{megabytes:7.0f} MB (target {MOST_MEGABYTES})")
    return int(long / short > MOST_TIMES or megabytes > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
