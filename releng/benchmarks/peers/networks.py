"""An ensemble of small networks in NumPy, as fast as we could make it.

Everything is float32 and works in place on blocks that stay in the cache. All the first layers are one matrix product,
biases ride on a row of ones, and a sigmoid is NumPy's vectorised tanh with its halves folded into the weights.
"""

import numpy as np


class Ensemble:
    """Runs networks of one shape. A layer's weights are indexed by member, input (the bias last) and unit."""

    def __init__(self, layers, sigmoid, block=64):
        layers = [np.array(layer, np.float64) for layer in layers]
        if sigmoid:
            for hidden, following in zip(layers, layers[1:]):
                hidden /= 2
                following[:, :-1] /= 2
                following[:, -1] += following[:, :-1].sum(axis=1)
        members, terms, units = layers[0].shape
        self.first = np.ascontiguousarray(layers[0].transpose(2, 0, 1), np.float32).reshape(units * members, terms)
        self.later = [np.ascontiguousarray(layer.transpose(0, 2, 1), np.float32) for layer in layers[1:]]
        self.inputs = np.ones((terms, block), np.float32)
        # By unit and then by member, so that the rows of ones lie apart from what tanh works on.
        self.hidden = [np.ones((layer.shape[1], members, block), np.float32) for layer in layers[1:]]
        self.outputs = np.empty((1, members, block), np.float32)
        self.share = np.full(members, 1 / members, np.float32)
        self.block = block

    def predict(self, scaled):
        """The members' mean and standard deviation for scaled inputs, which are indexed by input and row."""
        rows, members = scaled.shape[1], len(self.share)
        mean, squares = np.empty((2, rows + self.block), np.float32)
        sums = [hidden[:-1] for hidden in self.hidden] + [self.outputs]
        first = sums[0].reshape(-1, self.block)
        steps = [
            (before, weights, hidden.transpose(1, 0, 2), after.transpose(1, 0, 2))
            for before, weights, hidden, after in zip(sums, self.later, self.hidden, sums[1:])
        ]
        outputs = self.outputs[0]
        for start in range(0, rows, self.block):
            end = start + self.block
            part = scaled[:, start:end]
            self.inputs[:-1, : part.shape[1]] = part
            np.matmul(self.first, self.inputs, out=first)
            for before, weights, hidden, after in steps:
                np.tanh(before, out=before)
                np.matmul(weights, hidden, out=after)
            outputs -= np.matmul(self.share, outputs, out=mean[start:end])
            np.matmul(self.share, np.square(outputs, out=outputs), out=squares[start:end])
        return mean[:rows], np.sqrt(squares[:rows] * np.float32(members / max(1, members - 1)))
