package org.mudlark.methods.internal.seismic.synthetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.mudlark.numerics.internal.Rowwise;

/**
 * A synthetic earth: shales and silty sheet sands, draped over a dome and cut by meandering channels of clean sand. Places
 * are in bins from the survey's corner, and times in ms below its top.
 */
final class ChannelEarth {

    private static final int CHANNELS_PER_SECOND = 40;

    /** How far the strata reach beyond the survey's times, so that the dome never runs out of them. */
    private static final double MARGIN = 60;

    /** Rock at one point. The clay and the porosity are fractions of the whole. */
    record Rock(double clay, double porosity) {

        /** In m/s, for brine-filled shaly sandstone at 40 MPa: 5590 - 6930 porosity - 2180 clay (Han, Nur and Morgan). */
        double velocity() {
            return 5590 - 6930 * porosity - 2180 * clay;
        }

        /** In g/cm3, of quartz, clay and brine. */
        double density() {
            return 2.65 * (1 - clay - porosity) + 2.72 * clay + 1.03 * porosity;
        }

        double gammaRay() {
            return 22 + 190 * clay;
        }
    }

    /** A smooth random surface with a mean of 0 and a variance of 1: a sum of plane waves. */
    private record Undulation(double[][] waves) {

        static Undulation random(SplittableRandom random, double wavelength) {
            return new Undulation(Stream.generate(() -> {
                        double number = 2 * Math.PI / wavelength * random.nextDouble(0.5, 1.6);
                        double direction = random.nextDouble(Math.PI);
                        return new double[] {
                            number * StrictMath.cos(direction),
                            number * StrictMath.sin(direction),
                            random.nextDouble(2 * Math.PI)
                        };
                    })
                    .limit(4)
                    .toArray(double[][]::new));
        }

        double at(double down, double across) {
            double sum = 0;
            for (double[] wave : waves) {
                sum += StrictMath.cos(wave[0] * down + wave[1] * across + wave[2]);
            }
            return sum * Math.sqrt(2.0 / waves.length);
        }
    }

    private record Bed(double base, double clay, double looseness, Undulation variation) {}

    /** A lens with a flat top, whose axis swings about a straight line through a point. */
    private record Channel(
            double top,
            double thickness,
            double halfWidth,
            double down,
            double across,
            double direction,
            double phase) {

        double thicknessAt(double atDown, double atAcross) {
            double sine = StrictMath.sin(direction);
            double cosine = StrictMath.cos(direction);
            double along = (atDown - down) * cosine + (atAcross - across) * sine;
            double aside = (atAcross - across) * cosine - (atDown - down) * sine;
            double fromAxis = (aside - 1.2 * halfWidth * StrictMath.sin(along / (1.5 * halfWidth) + phase)) / halfWidth;
            return thickness * (1 - fromAxis * fromAxis);
        }
    }

    private final int inlines;
    private final int crosslines;
    private final int duration;
    private final Undulation folds;
    private final List<Bed> beds = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();

    ChannelEarth(int inlines, int crosslines, int duration, SplittableRandom random) {
        this.inlines = inlines;
        this.crosslines = crosslines;
        this.duration = duration;
        folds = Undulation.random(random, 70);
        for (double base = -MARGIN; base < duration + MARGIN; ) {
            base += random.nextDouble(6, 26);
            double clay = random.nextDouble() < 0.3 ? random.nextDouble(0.2, 0.32) : random.nextDouble(0.4, 0.55);
            beds.add(new Bed(base, clay, random.nextDouble(-0.02, 0.02), Undulation.random(random, 45)));
        }
        for (int i = 0; i < CHANNELS_PER_SECOND * duration / 1000; i++) {
            channels.add(new Channel(
                    random.nextDouble(0.1, 0.85) * duration,
                    random.nextDouble(16, 30),
                    random.nextDouble(3.5, 7),
                    random.nextDouble(inlines),
                    random.nextDouble(crosslines),
                    random.nextDouble(Math.PI),
                    random.nextDouble(2 * Math.PI)));
        }
    }

    /** The level of the top of the channel that lies nearest to the middle of the survey's times. */
    double middleChannel() {
        return channels.stream()
                .map(Channel::top)
                .min(Comparator.comparingDouble(top -> Math.abs(top - 0.45 * duration)))
                .orElseThrow();
    }

    /** The time at which a level lies at one place. */
    double timeOf(double level, double down, double across) {
        double uplift = uplift(down, across);
        return (level - 0.6 * uplift) / (1 + 0.6 * uplift / duration);
    }

    private double uplift(double down, double across) {
        double fromCrest = StrictMath.hypot(down / inlines - 0.45, across / crosslines - 0.55);
        return 36 * StrictMath.exp(-6 * fromCrest * fromCrest) - 16 + 4 * folds.at(down, across);
    }

    /** The rock at each millisecond down from one place. */
    List<Rock> column(double down, double across) {
        double uplift = uplift(down, across);
        double[] thicknesses = Rowwise.values(channels, channel -> channel.thicknessAt(down, across));
        double[] variations = Rowwise.values(beds, bed -> bed.variation.at(down, across));
        List<Rock> column = new ArrayList<>();
        int bed = 0;
        for (int time = 0; time < duration; time++) {
            // The dome grew as the beds were laid down, so the deeper ones are folded more.
            double level = time + uplift * (0.6 + 0.6 * time / duration);
            while (bed < beds.size() - 1 && beds.get(bed).base < level) {
                bed++;
            }
            double clay = beds.get(bed).clay + 0.035 * variations[bed];
            for (int i = 0; i < thicknesses.length; i++) {
                double belowTop = level - channels.get(i).top;
                // Channel fills fine upward.
                clay = belowTop > 0 && belowTop < thicknesses[i]
                        ? Math.min(clay, 0.1 - 0.07 * belowTop / thicknesses[i])
                        : clay;
            }
            column.add(new Rock(clay, 0.33 - 0.48 * clay + beds.get(bed).looseness - 4e-5 * level));
        }
        return column;
    }
}
