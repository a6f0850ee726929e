package org.mudlark.benchmarks;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The most that a core can do: twelve independent chains of fused multiply-adds, in registers. An operation is one lane's. */
@State(Scope.Thread)
public class PeakBenchmark {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int CHAINS = 12;
    private static final int LANE_STEPS = 1 << 13;

    /** Not a constant, so that the compiler cannot work the answer out. */
    private float seed = 0.5f;

    private final float[] result = new float[SPECIES.length()];

    @Benchmark
    @OperationsPerInvocation(CHAINS * LANE_STEPS)
    public float[] multiplyAndAdd() {
        FloatVector a = FloatVector.broadcast(SPECIES, seed);
        FloatVector c0 = a.add(0);
        FloatVector c1 = a.add(1);
        FloatVector c2 = a.add(2);
        FloatVector c3 = a.add(3);
        FloatVector c4 = a.add(4);
        FloatVector c5 = a.add(5);
        FloatVector c6 = a.add(6);
        FloatVector c7 = a.add(7);
        FloatVector c8 = a.add(8);
        FloatVector c9 = a.add(9);
        FloatVector c10 = a.add(10);
        FloatVector c11 = a.add(11);
        for (int done = 0; done < LANE_STEPS; done += SPECIES.length()) {
            c0 = a.fma(a, c0);
            c1 = a.fma(a, c1);
            c2 = a.fma(a, c2);
            c3 = a.fma(a, c3);
            c4 = a.fma(a, c4);
            c5 = a.fma(a, c5);
            c6 = a.fma(a, c6);
            c7 = a.fma(a, c7);
            c8 = a.fma(a, c8);
            c9 = a.fma(a, c9);
            c10 = a.fma(a, c10);
            c11 = a.fma(a, c11);
        }
        FloatVector half = c0.add(c1).add(c2).add(c3).add(c4).add(c5);
        half.add(c6).add(c7).add(c8).add(c9).add(c10).add(c11).intoArray(result, 0);
        return result;
    }
}
