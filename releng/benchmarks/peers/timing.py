"""What the peers share. Like Mudlark's side, a peer prints the seconds of each run, one to a line."""

import os
import time

import numpy as np

CORES = len(os.sched_getaffinity(0))


def read(folder, name):
    return np.fromfile(f"{folder}/{name}.f32", "<f4")


def write(folder, name, values):
    np.asarray(values, "<f4").tofile(f"{folder}/{name}.f32")


def repeat(runs, work):
    """Times each run, and returns what the last gave."""
    for _ in range(int(runs)):
        start = time.perf_counter()
        result = work()
        print(time.perf_counter() - start, flush=True)
    return result
