"""Trains networks of 10-12-12-1 on every core: training.py FOLDER RUNS MEMBERS SETTINGS

The settings are MLPRegressor's, as JSON. Starting the processes and importing are not timed.
"""

import json
import sys
import warnings
from multiprocessing import Pool

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.neural_network import MLPRegressor
from timing import CORES, read, repeat, write

folder, runs, members, settings = sys.argv[1:]
inputs = np.ascontiguousarray(read(folder, "inputs").reshape(10, -1).T)
target = read(folder, "target-well-depth").reshape(3, -1)[0]
warnings.simplefilter("ignore", ConvergenceWarning)


def train(seed):
    network = MLPRegressor((12, 12), activation="tanh", tol=0, n_iter_no_change=1000, random_state=seed)
    return network.set_params(**json.loads(settings)).fit(inputs, target)


with Pool(CORES) as pool:
    networks = repeat(runs, lambda: pool.map(train, range(int(members)), 1))
hidden = read(folder, "hidden").reshape(10, -1).T
write(folder, "peer", np.mean([network.predict(hidden) for network in networks], axis=0))
