"""What predict-seismic does with a model of the paper's recipe: volume.py MODEL VOLUME FOLDER

Each core takes whole inlines, a few traces at a time. It assumes what Mudlark cannot: a full grid sorted by inline, no
dead traces, and vertical wells. Records are written as raw bytes, which is faster than segyio's writer.
"""

import json
import os
import sys
import zipfile
from multiprocessing import Pool

import numpy as np
import scipy.fft
import segyio
from networks import Ensemble
from scipy.ndimage import uniform_filter1d
from timing import CORES

VOLUMES = "mean", "sd", "relative-error", "lower", "upper", "bias"
FILE_HEADER = 3600
TRACES_AT_ONCE = 32
INTERVAL = 0.8


class Networks:
    """A stored ensemble, with its scales."""

    def __init__(self, stored, block):
        by_depth = zip(*(member["layers"] for member in stored["members"]))
        layers = [[np.reshape(layer["weights"], (-1, layer["outputs"])) for layer in each] for each in by_depth]
        self.ensemble = Ensemble(layers, stored["members"][0]["layers"][0]["activation"] == "SIGMOID", block)
        self.centre, self.width, self.limit = columns(stored["scaling"]["inputs"], "centre", "width", "limit")
        self.target = stored["scaling"]["target"]

    def predict(self, inputs):
        scaled = inputs - self.centre
        scaled *= 1 / self.width
        mean, spread = self.ensemble.predict(limit(scaled, -self.limit, self.limit))
        return self.target["centre"] + self.target["width"] * mean, self.target["width"] * spread


def columns(records, *keys):
    return (np.array([[record[key]] for record in records], "f4") for key in keys)


def limit(values, low, high):
    """In place, and several times faster than np.clip."""
    return np.minimum(np.maximum(values, low, out=values), high, out=values)


def averaged(inline):
    """The mean of the 3 by 3 traces about each trace of an inline."""
    first, end = max(0, inline - 1), min(inlines, inline + 2)
    lines = source.trace.raw[first * crosslines : end * crosslines].reshape(end - first, crosslines, -1).sum(axis=0)
    mean = lines.copy()
    mean[1:] += lines[:-1]
    mean[:-1] += lines[1:]
    mean *= np.float32(1 / (3 * (end - first)))
    mean[[0, -1]] *= np.float32(1.5)
    return mean


def attributes(x, inline, numbers):
    """The ten of Banchs and Michelena, by attribute and sample."""
    padded = 2 ** (len(times) * 5 // 4 + 2).bit_length()
    spectrum = scipy.fft.rfft(x, padded)
    spectrum *= -1j
    y = scipy.fft.irfft(spectrum, padded)[:, : len(times)]
    wide_x, wide_y = (np.pad(each, ((0, 0), (1, 1)), "edge") for each in (x, y))
    sum_x, sum_y = (each[:, 2:] + each[:, :-2] for each in (wide_x, wide_y))
    rise_x, rise_y = (each[:, 2:] - each[:, :-2] for each in (wide_x, wide_y))
    size = np.abs(x)
    out = np.empty((10, *x.shape), "f4")
    out[0], out[1], out[2] = times, inline, numbers[:, None]
    out[3] = x.cumsum(axis=1) - 0.5 * x
    out[4] = size.cumsum(axis=1) - 0.5 * size
    out[5] = np.arctan2(y, x)
    out[6] = 0.5 * rise_x
    out[6][:, [0, -1]] *= 2
    out[7] = sum_x - 2 * x
    out[7][:, [0, -1]] = 0
    out[8] = np.arctan2(smoothed(x * rise_y - y * rise_x), smoothed(x * sum_x + y * sum_y)) * (500 / np.pi / step)
    out[9] = smoothed(size)
    return out.reshape(10, -1)


def smoothed(values):
    return uniform_filter1d(values, 2 * round(24 / step) + 1, mode="nearest")


def widening(inline, numbers, novelty):
    """How much wider than usual each interval is, for its distance from the wells and from the training range."""
    squared = ((well_inlines - inline) * per_inline) ** 2 + ((well_crosslines - numbers) * per_crossline) ** 2 + 0.09
    support = (1 / (squared * np.sqrt(squared))).T @ presence
    usual, unresolved, scatter = (model["widening"][key] for key in ("usualSupport", "unresolved", "scatter"))
    distant = np.sqrt(np.sqrt(usual / support.ravel()))
    by_distance = np.maximum(distant, 1 - 0.6 * (1 - distant))
    strange = max(1, scatter)
    return np.minimum(1.5 * strange, np.sqrt(unresolved + (1 - unresolved) * by_distance + (strange * novelty) ** 2))


def estimate(x, inline, numbers):
    inputs = attributes(x, inline, numbers)
    beyond = np.abs(inputs[3:] - (low + high)[3:] / 2) * (1 / (high - low)[3:])
    novelty = np.maximum(beyond.max(axis=0).reshape(x.shape) - 0.5, gap / 100).ravel()
    limit(inputs, low - 0.1 * (high - low), high + 0.1 * (high - low))
    mean, spread = committee.predict(inputs)
    law = calibration["size"]
    size = law["floor"] + law["perSpread"] * spread
    size += law["perValue"] * (limit(mean.copy(), law["low"], law["high"]) - law["low"])
    size *= widening(inline, numbers, novelty)
    sd = calibration["deviation"] * size
    return mean, sd, sd / np.abs(mean), mean + below * size, mean + above * size, bias.predict(inputs)[0]


def predict(inline):
    traces = averaged(inline)
    records = np.empty(crosslines, record)
    records["header"] = stored["header"][inline * crosslines : (inline + 1) * crosslines]
    for start in range(0, crosslines, TRACES_AT_ONCE):
        part = slice(start, start + TRACES_AT_ONCE)
        values = estimate(traces[part], float(source.ilines[inline]), source.xlines[part].astype("f4"))
        for file, samples in zip(files, values):
            records["samples"][part] = samples.reshape(-1, len(times))
            os.pwrite(file, records[part], FILE_HEADER + (inline * crosslines + start) * record.itemsize)


model_file, volume_file, folder = sys.argv[1:]
model = json.loads(zipfile.ZipFile(model_file).read("payload.json"))
source = segyio.open(volume_file)
source.mmap()
inlines, crosslines, times = len(source.ilines), len(source.xlines), source.samples.astype("f4")
step = float(times[1] - times[0])
record = np.dtype([("header", "V240"), ("samples", ">f4", len(times))])
stored = np.memmap(volume_file, record, "r", FILE_HEADER)

committee, bias = Networks(model["committee"]["ensemble"], 64), Networks(model["bias"], 4096)
low, high = columns(model["committee"]["ensemble"]["ranges"], "low", "high")
calibration = model["calibration"]
ranks = np.array([1 - INTERVAL, 1 + INTERVAL]) / 2 * (calibration["rows"] + 1)
below, above = np.quantile(calibration["errors"], (ranks - 1) / (calibration["rows"] - 1)).tolist()

trend = model["committee"]["trend"]
levels = trend["levels"]["first"] + trend["levels"]["step"] * np.arange(trend["levels"]["count"])
gaps = np.array([np.interp(times, levels, well["gap"]) for well in trend["wells"]], "f4")
presence = 4 / (4 + gaps**2)
gap = step * gaps.min(axis=0) + np.maximum(0, np.maximum(levels[0] - times, times - levels[-1])).astype("f4")
well_inlines, well_crosslines = (each[:, :, 0] for each in columns(trend["wells"], "inline", "crossline"))
per_inline, per_crossline = (trend["binSize"][key] / trend["spacing"] for key in ("perInline", "perCrossline"))

os.makedirs(folder, exist_ok=True)
files = [os.open(f"{folder}/{name}.sgy", os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644) for name in VOLUMES]
with Pool(CORES) as pool:
    pool.map(predict, range(inlines), 1)
for file in files:
    os.pwrite(file, np.fromfile(volume_file, "u1", FILE_HEADER), 0)
    os.fdatasync(file)
