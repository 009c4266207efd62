"""Time and memory of the plane-stress analysis on three meshes, and a profile of the default."""

import cProfile
import pstats
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from xlfrp.calculations.plane_stress import PLANE_STRESS
from xlfrp.core.members import Entry
from xlfrp.core.result import only_evaluation, solve
from xlfrp.mechanics.plane_stress.failure import to_failure

# Demir's reference beam fails in shear, and with a U-shaped sheet in flexure.
REF = {
    "b": 150, "h": 300, "d": 275, "f_c": 16, "A_s": 402, "f_y": 435, "A_s2": 157, "d_2": 25,
    "f_y2": 470, "A_sw": 56.5, "s_w": 300, "f_yw": 480, "L": 1750, "a": 585,
}  # fmt: skip
BEAMS = {"REF": REF, "GK1": REF | {"scheme": "U", "E_f": 230000, "f_fu": 4900, "t_f": 0.111}}
MESHES, DEFAULT = (6, 12, 24), 12


def analyse(inputs):
    described = solve(PLANE_STRESS, [Entry(*item) for item in inputs.items()])
    return to_failure(*only_evaluation(described).read("beam"))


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
