"""Each comparison makes its inputs, times both sides, stops if they disagree, prints details and yields rows of the table."""

import json
import shutil
import sys
from statistics import median
from typing import NamedTuple

import inputs
import numpy as np
from peers.timing import CORES, read
from sides import HERE, MUDLARK, java, jmh, peer, peer_process, process

VOLUMES = "mean", "sd", "relative-error", "lower", "upper", "bias"

# The quickest settings found for each solver's level of error, on wells drawn with seed 0. The comparison draws others.
SOLVERS = {
    "Adam": {"learning_rate_init": 0.06, "batch_size": 1250, "max_iter": 80, "alpha": 0.625},
    "L-BFGS": {"solver": "lbfgs", "max_iter": 100, "alpha": 1},
}

# Mudlark is given the fewest of these epochs that bring its error within half a percent of the peer's.
EPOCHS = 20, 30, 45, 60, 80, 120, 160, 240, 320


class Row(NamedTuple):
    work: str
    mudlark: float
    peer: float | None
    target: str
    met: bool


def race(work, mudlark, peer, ratio):
    return Row(work, mudlark, peer, f"{ratio} times", peer / mudlark >= ratio)


def say(text):
    print(f"  {text}", flush=True)


def check(agreed, text):
    say(text)
    if not agreed:
        sys.exit("The two sides disagree, so their times cannot be compared.")


def warm(name, seconds):
    """The median of the runs after the first."""
    later = seconds[1:]
    say(f"{name}: first run {seconds[0]:.3g} s, then {median(later):.3g} s ({min(later):.3g} to {max(later):.3g})")
    return median(later)


def ensemble(folder, quick):
    runs, passes = (1, 2) if quick else (7, 60)
    rows = inputs.ensemble(folder)

    def mudlark(*options):
        return median(jmh("EnsembleBenchmark", folder, runs, "-p", f"folder={folder}", *options))

    def numpy(processes):
        return processes * passes * rows / median(peer("ensemble", folder, runs + 1, processes, passes)[1:])

    peak = max(jmh("PeakBenchmark", folder, runs))
    plain = mudlark("-jvmArgsAppend", "-Dmudlark.kernel=plain")
    one, peer_one = mudlark(), numpy(1)
    every, peer_every = mudlark("-t", CORES), numpy(CORES)
    products = 70 * (11 * 12 + 13 * 12 + 13)
    say(f"M samples/s on one core: Mudlark {one / 1e6:.2f}, its plain kernel {plain / 1e6:.2f}, NumPy {peer_one / 1e6:.2f}")
    say(f"on {CORES} cores: Mudlark {every / 1e6:.2f} ({every / one:.2f} times one), NumPy {peer_every / 1e6:.2f}")
    say(f"the core's peak is {2 * peak / 1e9:.0f} GFLOP/s; the networks' products alone reach {products * one / peak:.0%} of it")
    worst = max(abs(read(folder, f"mudlark-{name}") - read(folder, f"peer-{name}")).max() for name in ("mean", "spread"))
    check(worst < 2e-4, f"the answers differ by {worst:.1e} at most")
    yield race("70 networks of 10-12-12-1, per million samples", 1e6 / every, 1e6 / peer_every, 2.5)


def volume(folder, quick):
    megabytes = 20 if quick else 1000
    large, small, model = folder / "large", folder / "small", folder / "model.mudnet"
    for place, size in (large, megabytes), (small, megabytes / 10):
        process(sys.executable, HERE / "large-volume/survey.py", place, size)
    wells = large / "logs.csv", "--wells", large / "wells.csv"
    process(MUDLARK, "train-seismic", large / "survey.sgy", *wells, "--target", "AI", "--recipe", "paper", "-o", model)
    for place, runs in (small, 1 if quick else 3), (large, 1):
        survey = place / "survey.sgy"
        say(f"{survey.stat().st_size / 1e6:.0f} MB, {'one run' if runs == 1 else f'the median of {runs} runs'}:")
        ours, theirs = [], []
        for _ in range(runs):
            ours.append(process(MUDLARK, "predict-seismic", model, survey, "-o", place / "ours", MUDLARK_HEAP="256m"))
            theirs.append(peer_process("volume", model, survey, place / "theirs"))
            worst = max(difference(place / f"ours/{name}.sgy", place / f"theirs/{name}.sgy") for name in VOLUMES)
            for side in "ours", "theirs":
                shutil.rmtree(place / side)
        ours, theirs = sorted(ours)[runs // 2], sorted(theirs)[runs // 2]
        for name, cost in ("Mudlark, with a heap of 256 MB", ours), ("Python, per process", theirs):
            say(f"  {name}: {cost.seconds:.1f} s, {cost.cpu_seconds:.1f} s of CPU, {cost.resident_megabytes:.0f} MB resident")
        check(worst < 2e-3, f"  in each volume, 99.9% of samples differ by less than {worst:.1e} of its RMS value")
    yield race(f"{megabytes} MB of SEG-Y to six volumes, whole process", ours.seconds, theirs.seconds, 3)


def difference(one, other):
    """On about 2,000 traces. The largest differences are left out, since a phase near 180 degrees may wrap either way."""
    traces = [np.memmap(file, ">f4", "r", 3600).reshape(-1, 1060)[:, 60:] for file in (one, other)]
    first, second = (np.array(each[:: len(each) // 2000 + 1], "f8") for each in traces)
    return np.quantile(abs(first - second), 0.999) / np.sqrt(np.mean(first**2))


def training(folder, quick):
    members, runs = (6, 2) if quick else (70, 4)
    truth = inputs.wells(folder, seed=1)

    def error(side):
        return np.sqrt(np.mean((read(folder, side) - truth) ** 2))

    def is_equal():
        return error("mudlark") < 1.005 * error("peer")

    def is_enough(epochs):
        java("TrainingBenchmark", folder, 1, members, epochs)
        return is_equal()

    epochs = 0
    for solver, settings in SOLVERS.items():
        theirs = warm(f"scikit-learn, {solver}", peer("training", folder, runs, members, json.dumps(settings)))
        epochs = next((count for count in EPOCHS if count >= epochs and is_enough(count)), EPOCHS[-1])
        ours = warm(f"Mudlark, {epochs} epochs", java("TrainingBenchmark", folder, 4 * runs, members, epochs))
        say(f"RMSE in 100 hidden wells: Mudlark {error('mudlark'):.4f}, peer {error('peer'):.4f}")
        row = race(f"Training {members} networks on 2,500 samples, against {solver}", ours, theirs, 10)
        yield row if is_equal() else row._replace(work=f"{row.work} (error not equalled)", met=False)


def classifier(folder, quick):
    rows, runs = 1_000_000, 2 if quick else 4
    truth = inputs.classes(folder, rows)
    ours = warm("Mudlark", java("ClassifierBenchmark", folder, 2 * runs))
    theirs = min(
        warm(f"scikit-learn, BLAS on {threads} of {CORES} cores", peer("classifier", folder, runs, threads=threads))
        for threads in sorted({1, CORES})
    )
    right, peer_right = (np.mean(read(folder, side).reshape(-1, 12).argmax(1) == truth) for side in ("mudlark", "peer"))
    check(right > peer_right - 0.01, f"hidden rows classified correctly: {right:.1%} and {peer_right:.1%}")
    yield race(f"One epoch of a 24-64-64-12 classifier on {rows:,} rows", ours, theirs, 4)


def las(folder, quick):
    rows, runs = (20_000, 2) if quick else (250_000, 8)
    inputs.las(folder / "well.las", rows)
    megabytes = (folder / "well.las").stat().st_size / 1e6
    ours = warm("Mudlark", java("LasBenchmark", folder, 2 * runs))
    theirs = warm("pandas", peer("las", folder, runs))
    say(f"{megabytes / ours:.0f} and {megabytes / theirs:.0f} MB/s")
    values = np.nan_to_num(read(folder, "mudlark"), nan=inputs.NULL)
    check(np.array_equal(values, read(folder, "peer")), f"{values.size:,} values compared for equality")
    yield Row(f"Reading {megabytes:.0f} MB of LAS", ours, theirs, "as fast, and 100 MB/s", ours <= min(theirs, megabytes / 100))


def start(folder, quick):
    inputs.las(folder / "well.las", 500)
    ours = warm("mudlark info", [process(MUDLARK, "info", folder / "well.las").seconds for _ in range(3 if quick else 16)])
    yield Row("`mudlark info` on a small file, whole process", ours, None, "under 0.7 s", ours < 0.7)


COMPARISONS = {each.__name__: each for each in (ensemble, volume, training, classifier, las, start)}
