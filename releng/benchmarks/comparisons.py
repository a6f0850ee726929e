"""Each comparison makes its inputs, times both sides, stops if they disagree, prints details and yields rows of the table."""

import json
import os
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
    peer: float | None = None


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
    yield Row("70 networks of 10-12-12-1, per million samples", 1e6 / every, 1e6 / peer_every)


class Survey:
    """A synthetic survey with its wells, and the steps that every recipe is put through."""

    def __init__(self, folder, megabytes):
        process(sys.executable, HERE / "large-volume/survey.py", folder, megabytes)
        self.folder, self.file, self.output = folder, folder / "survey.sgy", folder / "output"
        self.label = f"{megabytes:g} MB of SEG-Y to six volumes"

    def train(self, recipe, product=MUDLARK):
        model = self.folder / "model.mudnet"
        wells = self.folder / "logs.csv", "--wells", self.folder / "wells.csv"
        cost = process(product, "train-seismic", self.file, *wells, "--target", "AI", "--recipe", recipe, "-o", model, "--json")
        summary = json.loads(cost.output)
        say(f"trained in {cost.seconds:.0f} s on {len(summary['attributes'])} inputs; hidden-well RMSE {summary['hidden']['rmse']:.0f}")
        return model

    def predict(self, name, model, *options, product=MUDLARK):
        words = "predict-seismic", model, self.file, "-o", self.output, "--json", *options
        return self.collect(name, process(product, *words, MUDLARK_HEAP="256m"))

    def collect(self, name, cost):
        """Returns the cost, and about 2,000 traces of each volume. The files are deleted."""
        say(f"{name}: {cost.seconds:.1f} s, {cost.cpu_seconds:.1f} s of CPU, {cost.resident_megabytes:.0f} MB resident")
        files = {each: np.memmap(self.output / f"{each}.sgy", ">f4", "r", 3600).reshape(-1, 1060) for each in VOLUMES}
        traces = {each: np.array(file[:: len(file) // 2000 + 1, 60:], "f8") for each, file in files.items()}
        shutil.rmtree(self.output)
        return cost, traces

    def distilled(self, model, exact):
        """Predicts as a user would, and checks the result against the exact traces."""
        cost, traces = self.predict("distilled", model)
        if not json.loads(cost.output)["distilled"]:
            say("  no distilled network came close enough, so that run was exact too")
        errors = {each: (traces[each] - exact[each]) / exact["sd"] for each in ("mean", "sd", "lower", "upper")}
        departures = {each: np.sqrt(np.mean(error**2)) for each, error in errors.items()}
        words = ", ".join(f"{each} {departure:.1%}" for each, departure in departures.items())
        check(max(departures["mean"], departures["sd"]) < 0.05, f"  RMS difference from exact, in standard deviations: {words}")
        return cost


def volume(folder, quick):
    """The default recipe, which has no peer. MUDLARK_EARLIER names another release's start script to set beside it."""
    megabytes = 20 if quick else 1000
    survey = Survey(folder / "large", megabytes)
    model = survey.train("default")
    exact, traces = survey.predict("exact", model, "--exact")
    distilled = survey.distilled(model, traces)
    Survey(folder / "small", megabytes / 10).predict("distilled, on a tenth of the size", model)
    if earlier := os.environ.get("MUDLARK_EARLIER"):
        name = process(earlier, "--version").output.strip()
        before, _ = survey.predict(name, survey.train("default", earlier), product=earlier)
        shares = (cost.cpu_seconds / before.cpu_seconds for cost in (exact, distilled))
        say("  exact takes {:.2f} of its processor time, and distilled {:.2f}".format(*shares))
    yield Row(f"{survey.label}, default recipe, exact", exact.seconds)
    yield Row(f"{survey.label}, default recipe, distilled", distilled.seconds)


def paper(folder, quick):
    """The paper's recipe. The peer runs all 70 networks, as Mudlark does with --exact."""
    survey = Survey(folder, 20 if quick else 1000)
    model = survey.train("paper")
    exact, ours = survey.predict("exact", model, "--exact")
    distilled = survey.distilled(model, ours)
    python, theirs = survey.collect("Python, exact, per process", peer_process("volume", model, survey.file, survey.output))
    # The largest differences are left out, since a phase near 180 degrees may wrap either way.
    worst = max(np.quantile(abs(ours[each] - theirs[each]), 0.999) / np.sqrt(np.mean(ours[each] ** 2)) for each in VOLUMES)
    check(worst < 2e-3, f"  in each exact volume, 99.9% of samples differ by less than {worst:.1e} of its RMS value")
    yield Row(f"{survey.label}, the paper's recipe, exact", exact.seconds, python.seconds)
    yield Row(f"{survey.label}, the paper's recipe, distilled; the peer is exact", distilled.seconds, python.seconds)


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
        row = Row(f"Training {members} networks on 2,500 samples, against {solver}", ours, theirs)
        yield row if is_equal() else row._replace(work=f"{row.work} (error not equalled)")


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
    yield Row(f"One epoch of a 24-64-64-12 classifier on {rows:,} rows", ours, theirs)


def las(folder, quick):
    rows, runs = (20_000, 2) if quick else (250_000, 8)
    inputs.las(folder / "well.las", rows)
    megabytes = (folder / "well.las").stat().st_size / 1e6
    ours = warm("Mudlark", java("LasBenchmark", folder, 2 * runs))
    theirs = warm("pandas", peer("las", folder, runs))
    say(f"{megabytes / ours:.0f} and {megabytes / theirs:.0f} MB/s")
    values = np.nan_to_num(read(folder, "mudlark"), nan=inputs.NULL)
    check(np.array_equal(values, read(folder, "peer")), f"{values.size:,} values compared for equality")
    yield Row(f"Reading {megabytes:.0f} MB of LAS", ours, theirs)


def start(folder, quick):
    inputs.las(folder / "well.las", 500)
    ours = warm("mudlark info", [process(MUDLARK, "info", folder / "well.las").seconds for _ in range(3 if quick else 16)])
    yield Row("`mudlark info` on a small file, whole process", ours)


COMPARISONS = {each.__name__: each for each in (ensemble, volume, paper, training, classifier, las, start)}
