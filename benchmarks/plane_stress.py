"""Time and memory of the plane-stress analysis on three meshes, and a profile of the default."""

import cProfile
import pstats
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from xlfrp.mechanics.plane_stress.failure import to_failure

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from validation.studies.plane_stress import DEMIR, described

# Demir's reference beam fails in shear, and with a U-shaped sheet in flexure.
BEAMS = {name: DEMIR[name][0] for name in ("REF", "GK1")}
MESHES, DEFAULT = (6, 12, 24), 12


def analyse(inputs):
    return to_failure(*described(inputs, "beam"))


def measure(inputs):
    start = time.process_time()
    response = analyse(inputs)
    seconds = time.process_time() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return len(response.model.structure.u), seconds, megabytes, response.peak_load, response.mode


def main():
    with ProcessPoolExecutor(mp_context=get_context("spawn"), max_tasks_per_child=1) as pool:
        jobs = {
            (name, n): pool.submit(measure, inputs | {"n_elements": n})
            for n in reversed(MESHES)
            for name, inputs in BEAMS.items()
        }
        results = {key: job.result() for key, job in sorted(jobs.items())}
    print("| Beam | n_elements | Unknowns | Time | Ratio | Peak memory | Peak load | Mode |")
    for (name, n), (unknowns, seconds, megabytes, peak, mode) in results.items():
        ratio, load = seconds / results[name, DEFAULT][1], f"{peak / 1000:.1f} kN" if peak else ""
        cells = (name, n, unknowns, f"{seconds:.1f} s", f"{ratio:.2f}", f"{megabytes:.0f} MB")
        print("|", " | ".join(map(str, (*cells, load, mode or "not converged"))), "|")
    with cProfile.Profile() as profile:
        analyse(BEAMS["GK1"])
    pstats.Stats(profile).strip_dirs().sort_stats("cumulative").print_stats(14)


if __name__ == "__main__":
    main()
