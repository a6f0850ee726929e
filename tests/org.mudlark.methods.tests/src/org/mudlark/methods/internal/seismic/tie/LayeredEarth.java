package org.mudlark.methods.internal.seismic.tie;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.mudlark.core.Registry;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.VolumeWriter;
import org.mudlark.methods.internal.seismic.survey.Cube;
import org.mudlark.model.Values;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;

/**
 * Random flat layers from 1,000 m below a rig floor at sea level, whose times are known exactly. Its trace is summed from
 * cosines, with none of the code under test.
 */
final class LayeredEarth {
    static final double TOP = 1000;
    static final double BASE = 2500;

    /** 100 m of water at 1,480 m/s and 900 m of rock at 2,000 m/s. */
    static final double TIME_AT_TOP = 135.135 + 900;

    private static final int ROWS = 3001;
    private static final TimeAxis AXIS = new TimeAxis(0, 4, 600);

    private final double[] depths = Rowwise.values(ROWS, row -> TOP + 0.5 * row);
    private final double[] velocity = new double[ROWS];
    private final double[] density = new double[ROWS];
    private final double[] times = new double[ROWS];
    private final long seed;

    LayeredEarth(long seed) {
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        for (int row = 0; row < ROWS; row++) {
            boolean boundary = row == 0 || random.nextInt(20) == 0;
            velocity[row] = boundary ? 3000 + 250 * random.nextGaussian() : velocity[row - 1];
            density[row] = boundary ? 2.3 + 0.06 * random.nextGaussian() : density[row - 1];
            times[row] = row == 0 ? TIME_AT_TOP : times[row - 1] + 1000 / velocity[row - 1];
        }
    }

    double timeAt(double depth) {
        return times[(int) (2 * (depth - TOP))];
    }

    /** With a sonic and a density log, and no checkshots. */
    Well well() {
        Well well = Wells.well("L-" + seed, "m");
        well.setDatum(0);
        well.setWaterDepth(100);
        CurveSet set = Wells.curveSet("", Domain.DEPTH, Wells.curve("DEPT", "m", "", depths.clone()));
        set.getCurves().add(Wells.curve("DT", "us/ft", "", Rowwise.map(velocity, v -> 304_800 / v)));
        set.getCurves().add(Wells.curve("RHOB", "g/cm3", "", density.clone()));
        well.getCurveSets().add(set);
        return well;
    }

    /** With a checkshot every 300 m, each too early by a function of its depth. */
    Well well(DoubleUnaryOperator error) {
        double[] shots = Rowwise.values(6, k -> TOP + 300 * k);
        TimeDepthTable table = ProjectFactory.eINSTANCE.createTimeDepthTable();
        table.setDepth(Values.of(shots));
        table.setTwoWayTime(Values.of(Rowwise.map(shots, depth -> timeAt(depth) - error.applyAsDouble(depth))));
        Well well = well();
        well.setTimeDepth(table);
        return well;
    }

    /** Writes one trace with 8 to 60 Hz at a phase in degrees, and noise of a third of its strength in the same band. */
    Path write(Path file, double phase) throws IOException {
        SplittableRandom noise = new SplittableRandom(-seed);
        float[] samples = new float[AXIS.count()];
        for (double hertz = 8; hertz <= 60; hertz += 0.25) {
            double turn = 2 * Math.PI * hertz / 1000;
            double real = 0.2 * noise.nextGaussian();
            double imaginary = 0.2 * noise.nextGaussian();
            for (int row = 1; row < ROWS; row++) {
                double below = velocity[row] * density[row];
                double above = velocity[row - 1] * density[row - 1];
                if (below != above) {
                    real += (below - above) / (below + above) * Math.cos(Math.toRadians(phase) - turn * times[row]);
                    imaginary +=
                            (below - above) / (below + above) * Math.sin(Math.toRadians(phase) - turn * times[row]);
                }
            }
            double amplitude = Math.sin(Math.PI * (hertz - 8) / 52);
            for (int i = 0; i < samples.length; i++) {
                samples[i] +=
                        amplitude * (real * Math.cos(turn * AXIS.time(i)) - imaginary * Math.sin(turn * AXIS.time(i)));
            }
        }
        try (WritableByteChannel out = Channels.newChannel(Files.newOutputStream(file))) {
            Registry.installed()
                    .writer(VolumeWriter.class, "sgy")
                    .write(
                            Cube.of(1, 1, AXIS, (inline, crossline, time) -> samples[AXIS.nearest(time)]),
                            List.of(),
                            out);
        }
        return file;
    }
}
