package org.mudlark.methods.internal.facies;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.numerics.learning.TrainingRange;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What a model file keeps of a classifier.
 *
 * @param target the name of the labels
 * @param name the start of the names of the predicted curves
 * @param power calibrates the classifier's probabilities
 * @param penalty picks the class
 * @param scored whether that penalty is the user's, so that its mean is worth reporting
 * @param note the author's words on credit and limits, or empty
 */
record FaciesModel(
        String target,
        String name,
        Classes classes,
        List<Input> inputs,
        List<Extent> extents,
        Area area,
        Classifier classifier,
        double power,
        Penalty penalty,
        boolean scored,
        String note) {

    /** The values of one input among the labelled rows. */
    record Extent(Input input, TrainingRange range) {
        static List<Extent> of(Classifier.Lesson lesson) {
            return lesson.inputs().stream()
                    .filter(input -> input.measuresRock() || input.equals(Input.DEPTH))
                    .map(input -> new Extent(
                            input,
                            TrainingRange.of(lesson.wells().stream()
                                    .flatMapToDouble(well -> extremes(Statistics.select(
                                            well.values(input),
                                            well.labelledRows().toArray())))
                                    .toArray())))
                    .toList();
        }

        private static DoubleStream extremes(double[] values) {
            DoubleSummaryStatistics summary =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return DoubleStream.of(summary.getMin(), summary.getMax());
        }
    }

    /** A circle around the training wells; NaN when they have no positions. */
    record Area(WellRows.Position centre, double radius) {
        static Area of(List<WellRows> wells) {
            WellRows.Position centre = new WellRows.Position(
                    Statistics.median(wells.stream()
                            .mapToDouble(well -> well.position().x())
                            .toArray()),
                    Statistics.median(wells.stream()
                            .mapToDouble(well -> well.position().y())
                            .toArray()));
            return new Area(
                    centre,
                    Statistics.quantile(
                            wells.stream()
                                    .mapToDouble(well -> centre.distanceTo(well.position()))
                                    .toArray(),
                            1));
        }

        /** Whether a position is so far off that it lies in another basin, or in another coordinate system. */
        boolean excludes(WellRows.Position position) {
            return centre.distanceTo(position) > 2 * radius;
        }
    }

    /** The calibrated probabilities. A position far from the training wells is not used. */
    Probabilities probabilities(WellRows well) {
        return classifier
                .probabilities(area.excludes(well.position()) ? well.withPosition(WellRows.Position.UNKNOWN) : well)
                .raisedTo(power);
    }

    boolean extrapolates(WellRows well, int row) {
        return area.excludes(well.position())
                || extents.stream()
                        .anyMatch(extent ->
                                well.has(extent.input, row) && extent.range.excludes(well.values(extent.input)[row]));
    }

    /** The inputs for the model's card. */
    List<TrainedModel.Input> cardInputs() {
        return inputs.stream()
                .map(input -> {
                    TrainingRange range = extents.stream()
                            .filter(extent -> extent.input.equals(input))
                            .map(Extent::range)
                            .findFirst()
                            .orElse(new TrainingRange(Double.NaN, Double.NaN));
                    return new TrainedModel.Input(input.label(), input.unit(), range.low(), range.high());
                })
                .toList();
    }
}
