"""The mean and deviation of 70 networks: ensemble.py FOLDER RUNS PROCESSES PASSES

In each run, every process goes over the inputs so many times. The inputs need no scaling, which favours this side.
"""

import sys
from multiprocessing import Pool

from networks import Ensemble
from timing import read, repeat, write

folder = sys.argv[1]
runs, processes, passes = map(int, sys.argv[2:])
layers = [read(folder, f"layer-{i}").reshape(70, -1, units) for i, units in enumerate((12, 12, 1))]
ensemble = Ensemble(layers, sigmoid=True)
inputs = read(folder, "inputs").reshape(10, -1)


def predict(_):
    for _ in range(passes):
        answers = ensemble.predict(inputs)
    return answers


with Pool(processes) as pool:
    mean, spread = repeat(runs, lambda: pool.map(predict, range(processes), 1))[0]
write(folder, "peer-mean", mean)
write(folder, "peer-spread", spread)
