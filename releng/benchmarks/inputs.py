"""Synthetic inputs, the same on every run."""

import numpy as np
from peers.timing import write
from scipy.signal import lfilter

NULL = -999.25


def ensemble(folder):
    """Random networks and inputs. Returns the number of rows."""
    random = np.random.default_rng(1)
    for depth, shape in enumerate([(11, 12), (13, 12), (13, 1)]):
        write(folder, f"layer-{depth}", random.normal(0, 0.7, (70, *shape)))
    write(folder, "inputs", random.normal(size=(10, 16384)))
    return 16384


def wells(folder, seed):
    """25 wells of 100 samples to learn from, and 100 more that are hidden. Returns the target in those."""
    random = np.random.default_rng(seed)
    logs = lfilter([0.6], [1, -0.8], random.normal(size=(10, 125, 100))) + random.normal(0, 0.3, (10, 125, 1))
    x = logs.reshape(10, -1)
    target = np.tanh(x[0] + x[1]) + 0.5 * x[2] * x[3] + np.sin(1.5 * x[4]) + 0.5 * np.abs(x[5]) - 0.4 * x[6]
    target += random.normal(0, 0.4, target.shape) + np.repeat(random.normal(0, 0.15, 125), 100)
    target = (target - target[:2500].mean()) / target[:2500].std()
    write(folder, "inputs", x[:, :2500])
    write(folder, "target-well-depth", [target[:2500], *np.divmod(np.arange(2500), 100)])
    write(folder, "hidden", x[:, 2500:])
    return target[2500:]


def classes(folder, rows):
    """Rows of 24 inputs in 12 classes, each of four overlapping clouds. Returns the classes of the hidden rows."""
    random = np.random.default_rng(1)
    hidden = 51200
    clouds = random.integers(48, size=rows + hidden)
    inputs = random.normal(0, 0.6, (48, 24)).astype("f4")[clouds]
    inputs += 0.8 * random.standard_normal(inputs.shape, "f4")
    write(folder, "inputs", inputs[:rows])
    write(folder, "classes", clouds[:rows] % 12)
    write(folder, "hidden", inputs[rows:])
    return clouds[rows:] % 12


def las(file, rows):
    """A LAS 2.0 file of 20 curves in columns, with a few nulls."""
    random = np.random.default_rng(1)
    values = random.lognormal(0, 0.5, (rows, 20)) * np.tile([1, 80, 2.3, 0.2, 20], 4)
    values[random.random(values.shape) < 0.02] = NULL
    values[:, 0] = 100 + 0.025 * np.arange(rows)
    header = [
        "~Version\n VERS. 2.0 :\n WRAP. NO :",
        f"~Well\n STRT.M 100 :\n STOP.M {values[-1, 0]:.4f} :\n STEP.M 0.025 :\n NULL. {NULL} :\n WELL. Synthetic :",
        "~Curve\n DEPT.M :",
        *(f" LOG{number}. :" for number in range(1, 20)),
        "~ASCII",
    ]
    np.savetxt(file, values, "%10.4f", header="\n".join(header), comments="")
