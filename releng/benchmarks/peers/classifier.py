"""Trains one classifier of 24-64-64-12 for an epoch: classifier.py FOLDER RUNS"""

import sys
import warnings

from sklearn.exceptions import ConvergenceWarning
from sklearn.neural_network import MLPClassifier
from timing import read, repeat, write

folder, runs = sys.argv[1:]
inputs = read(folder, "inputs").reshape(-1, 24)
classes = read(folder, "classes").astype("i4")
warnings.simplefilter("ignore", ConvergenceWarning)

network = MLPClassifier((64, 64), batch_size=256, max_iter=1, alpha=0, random_state=1)
repeat(runs, lambda: network.fit(inputs, classes))
write(folder, "peer", network.predict_proba(read(folder, "hidden").reshape(-1, 24)))
