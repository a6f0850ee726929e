"""Writes a synthetic survey of a given size, with 25 wells in time: survey.py FOLDER MEGABYTES

The folder gets survey.sgy, logs.csv (AI) and wells.csv, and the last inline number is printed. Layers are folded and
vary sideways; noise is added.
"""

import sys
from pathlib import Path

import numpy as np

SAMPLES = 1000
INTERVAL_MS = 4
HEADER_WORDS = 60
RELIEF = 30

folder = Path(sys.argv[1])
traces = int(float(sys.argv[2]) * 1e6 / (4 * (HEADER_WORDS + SAMPLES)))
side = int(np.ceil(np.sqrt(traces)))
random = np.random.default_rng(1)

length = SAMPLES + 2 * RELIEF + 1
logs = [np.repeat(random.normal(0, size, length), random.integers(2, 9, length))[:length] for size in (400, 250)]
phase = (np.pi * 30 * np.arange(-15, 16) * INTERVAL_MS / 1000) ** 2
ricker = (1 - 2 * phase) * np.exp(-phase)
reflections = [np.convolve(np.gradient(log) / 6000, ricker, "same").astype("f4") for log in logs]
noise = random.normal(0, 0.3 * reflections[0].std(), (4096, SAMPLES)).astype("f4")


def along(layers, inline):
    """The sum of the two sets of layers at every crossline and sample of an inline."""
    crosslines = np.arange(side)
    top = np.rint(RELIEF * (1 + np.sin(inline / 150) * np.cos(crosslines / 190))).astype(int)
    steady, varying = (np.lib.stride_tricks.sliding_window_view(each, SAMPLES)[top] for each in layers)
    return steady + np.sin(inline / 40 + crosslines / 55).astype("f4")[:, None] * varying


folder.mkdir(parents=True, exist_ok=True)
header = np.zeros(1800, ">i2")
header[[1608, 1610, 1612]] = 1000 * INTERVAL_MS, SAMPLES, 5
with open(folder / "survey.sgy", "wb") as volume:
    volume.write(header.tobytes())
    for inline in range(side):
        records = np.zeros((side, HEADER_WORDS + SAMPLES), ">f4")
        records[:, HEADER_WORDS:] = along(reflections, inline) + noise[random.integers(len(noise), size=side)]
        records.view(">i4")[:, 47] = inline + 1
        records.view(">i4")[:, 48] = np.arange(side) + 1
        volume.write(records.tobytes())

with open(folder / "logs.csv", "w") as table, open(folder / "wells.csv", "w") as places:
    table.write("WELL,TWT (ms),AI\n")
    places.write("WELL,INLINE,CROSSLINE\n")
    for well, (inline, crossline) in enumerate(random.integers(side, size=(25, 2))):
        places.write(f"W{well},{inline + 1},{crossline + 1}\n")
        impedance = 6000 + along(logs, inline)[crossline]
        table.writelines(f"W{well},{INTERVAL_MS * sample},{impedance[sample]:.0f}\n" for sample in range(450, 550))

print(side)
