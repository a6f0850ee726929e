package org.mudlark.numerics.network;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API. */
final class VectorKernel implements Kernel {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > ALIGNMENT
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    // Floats are compared by their bits, as integers: on Java 17 a float minimum or a masked blend takes several
    // instructions.
    private static final int SIGN = 0x80000000;
    private static final int LIMIT_BITS = Float.floatToRawIntBits(Tanh.LIMIT);

    @Override
    public String name() {
        return "vector, " + LANES + " lanes";
    }

    @Override
    public void multiply(Product shape, float[] a, float[] b, float[] c) {
        if (NarrowProduct.suits(shape)) {
            NarrowProduct.multiply(shape, a, b, c);
        } else {
            VectorProduct.multiply(shape, a, b, c);
        }
    }

    @Override
    public void scale(float[] values, int count, float factor) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(SPECIES, values, i).mul(factor).intoArray(values, i);
        }
    }

    /** The limit is put on one sign and then on the other, which leaves -x; a negated numerator makes up for that. */
    @Override
    public void tanh(float[] values, int count, float gain, float offset) {
        FloatVector p0 = FloatVector.broadcast(SPECIES, -gain * Tanh.P0);
        FloatVector p1 = FloatVector.broadcast(SPECIES, -gain * Tanh.P1);
        FloatVector p2 = FloatVector.broadcast(SPECIES, -gain * Tanh.P2);
        FloatVector q0 = FloatVector.broadcast(SPECIES, Tanh.Q0);
        FloatVector q1 = FloatVector.broadcast(SPECIES, Tanh.Q1);
        FloatVector offsets = FloatVector.broadcast(SPECIES, offset);
        for (int i = 0; i < count; i += LANES) {
            FloatVector x = FloatVector.fromArray(SPECIES, values, i)
                    .reinterpretAsInts()
                    .min(LIMIT_BITS)
                    .lanewise(VectorOperators.XOR, SIGN)
                    .min(LIMIT_BITS)
                    .reinterpretAsFloats();
            FloatVector square = x.mul(x);
            FloatVector ratio =
                    square.fma(p2, p1).fma(square, p0).div(square.add(q1).fma(square, q0));
            x.fma(ratio, offsets).intoArray(values, i);
        }
    }

    @Override
    public void throughTanh(float[] errors, float[] outputs, int count, float slope) {
        FloatVector ones = FloatVector.broadcast(SPECIES, 1f);
        for (int i = 0; i < count; i += LANES) {
            FloatVector output = FloatVector.fromArray(SPECIES, outputs, i);
            FloatVector derivative = ones.sub(output.mul(output)).mul(slope);
            FloatVector.fromArray(SPECIES, errors, i).mul(derivative).intoArray(errors, i);
        }
    }

    @Override
    public void rectify(float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(SPECIES, values, i)
                    .reinterpretAsInts()
                    .max(0)
                    .reinterpretAsFloats()
                    .intoArray(values, i);
        }
    }

    @Override
    public void keepWherePositive(float[] values, float[] gate, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector open = FloatVector.fromArray(SPECIES, gate, i)
                    .reinterpretAsInts()
                    .neg()
                    .lanewise(VectorOperators.ASHR, 31);
            FloatVector.fromArray(SPECIES, values, i)
                    .reinterpretAsInts()
                    .and(open)
                    .reinterpretAsFloats()
                    .intoArray(values, i);
        }
    }

    @Override
    public void addDepartures(float[] values, float[] origins, float[] sums, float[] squares) {
        for (int i = 0; i < origins.length; i += LANES) {
            FloatVector departure =
                    FloatVector.fromArray(SPECIES, values, i).sub(FloatVector.fromArray(SPECIES, origins, i));
            FloatVector.fromArray(SPECIES, sums, i).add(departure).intoArray(sums, i);
            FloatVector.fromArray(SPECIES, squares, i)
                    .add(departure.mul(departure))
                    .intoArray(squares, i);
        }
    }

    @Override
    public void adam(AdamStep step, float[] gradient, float[] means, float[] squares, float[] weights) {
        FloatVector flush = FloatVector.broadcast(SPECIES, Descent.FLUSH);
        float keep = step.keep();
        float take = step.take();
        float takeOfSquare = step.takeOfSquare();
        float rate = step.rate();
        for (int i = 0; i < weights.length; i += LANES) {
            FloatVector slope = FloatVector.fromArray(SPECIES, gradient, i);
            FloatVector mean = FloatVector.fromArray(SPECIES, means, i)
                    .mul(keep)
                    .add(slope.mul(take))
                    .add(flush)
                    .sub(flush);
            FloatVector square = FloatVector.fromArray(SPECIES, squares, i)
                    .mul(AdamStep.KEEP_OF_SQUARE)
                    .add(slope.mul(takeOfSquare).mul(slope))
                    .add(flush);
            mean.intoArray(means, i);
            square.intoArray(squares, i);
            FloatVector change = mean.mul(rate).div(square.sqrt().add(AdamStep.EPSILON));
            FloatVector.fromArray(SPECIES, weights, i).sub(change).intoArray(weights, i);
        }
    }
}
