package org.mudlark.methods.internal.facies.training;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.methods.internal.facies.inputs.LabelledWells;
import org.mudlark.methods.internal.facies.inputs.WellEncoding;
import org.mudlark.methods.internal.facies.labels.ClassList;
import org.mudlark.methods.internal.learning.inputs.DisturbedRows;
import org.mudlark.methods.internal.learning.inputs.Feature;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.Training;

/**
 * The default classifier: an ensemble that sees each row among the rock above and below it, and its zone in nearby wells.
 *
 * @param forest has half the vote, if there is one
 * @param correlation has a third of the vote, in the zones that it knows
 * @param smoothing how many steps above and below a row share in its probabilities
 */
public record ContextClassifier(
        WellEncoding encoding,
        ClassEnsemble committee,
        @Nullable ClassForest forest,
        @Nullable BedCorrelation correlation,
        int smoothing)
        implements FaciesClassifier {
    private static final double RATE = 0.003;

    /** Up to this many rows the weight decay is chosen on inner folds. Beyond it, the usual one is safe and the choice is slow. */
    private static final int MOST_ROWS_TO_CHOOSE = 50_000;

    private static final double USUAL_DECAY = 1;
    private static final double[] DECAYS = {0.3, 1.2, 5};
    private static final int INNER_FOLDS = 3;

    /** Up to this many rows a forest joins the networks. */
    private static final int MOST_ROWS_FOR_FOREST = 10_000;

    private static final int MOST_SMOOTHING = 3;

    static Optional<Fit> train(LabelledWells labelled, Monitor monitor) {
        if (labelled.rows() > MOST_ROWS_TO_CHOOSE) {
            return train(labelled, USUAL_DECAY, monitor);
        }
        double trials = DECAYS.length * INNER_FOLDS;
        double choosing = trials / (trials + labelled.members());
        double decay = chooseDecay(labelled, monitor.part(choosing));
        if (labelled.rows() > MOST_ROWS_FOR_FOREST) {
            return train(labelled, decay, monitor.part(1 - choosing));
        }
        return train(labelled, decay, monitor.part(0.9 * (1 - choosing)))
                .map(fit -> new Fit(
                        ((ContextClassifier) fit.classifier())
                                .forSmallTable(labelled, monitor.part(0.1 * (1 - choosing))),
                        fit.curve(),
                        fit.remark()));
    }

    /** Few rows leave the networks unsteady. A forest steadies them, as do the other wells and, in thick beds, the rows around. */
    private ContextClassifier forSmallTable(LabelledWells labelled, Monitor monitor) {
        List<int[]> rows = labelled.wells().stream()
                .map(well -> encoding.measuredRows(well)
                        .filter(row -> well.classOf(row) != ClassList.UNLABELLED)
                        .toArray())
                .toList();
        DisturbedRows examples = disturbed(encoding, labelled, rows, monitor.part(0.1));
        return new ContextClassifier(
                encoding,
                committee,
                ClassForest.train(examples, labelled.classes(), labelled.seed(), monitor.part(0.9)),
                BedCorrelation.of(encoding, labelled).orElse(null),
                Math.min(MOST_SMOOTHING, (int) (labelled.persistence() / 2)));
    }

    private static DisturbedRows disturbed(
            WellEncoding encoding, LabelledWells labelled, List<int[]> rows, Monitor monitor) {
        return new DisturbedRows(
                labelled.wells(),
                rows,
                encoding::features,
                labelled.inputs(),
                encoding.mainInputs(),
                labelled.seed(),
                monitor);
    }

    /** Clean labels want little decay, and labels that differ from well to well want much. */
    private static double chooseDecay(LabelledWells labelled, Monitor monitor) {
        List<Double> losses = monitor.map(
                DECAYS.length,
                (i, part) -> HiddenClasses.of(
                                labelled.withMembers(1),
                                INNER_FOLDS,
                                (inner, fold) -> train(inner, DECAYS[i], fold),
                                part)
                        .logLoss());
        OptionalInt best = Rowwise.least(DECAYS.length, losses::get);
        return best.isPresent() ? DECAYS[best.getAsInt()] : USUAL_DECAY;
    }

    private static Optional<Fit> train(LabelledWells labelled, double decay, Monitor monitor) {
        if (labelled.wells().isEmpty()) {
            return Optional.empty();
        }
        WellEncoding encoding = WellEncoding.fit(labelled);
        ClassEmphasis emphasis = new ClassEmphasis(labelled.rowsOfClass());
        List<WellRows> wells = labelled.wells();
        int width = encoding.features(wells.get(0)).size();
        List<int[]> sampled = wells.stream()
                .map(well -> emphasis.sample(encoding, well, width))
                .toList();
        DisturbedRows examples = disturbed(encoding, labelled, sampled, monitor.part(0.05));
        if (examples.size() == 0) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, examples.size()).toArray();
        Schedule schedule = schedule(labelled.rows(), rows.length);
        long[] seeds =
                new SplittableRandom(labelled.seed()).longs(labelled.members()).toArray();
        List<Training.Fit> fits = monitor.part(0.95).map(seeds.length, (i, part) -> {
            // Members that differ in shape and restraint make fewer of the same mistakes.
            int[] hidden = i % 3 == 2 ? new int[] {192} : new int[] {128, 64};
            Architecture architecture = Architecture.classifier(labelled.classes(), Activation.RELU, hidden);
            return Training.run(
                    architecture,
                    schedule.withDecay(decay * (i % 2 == 0 ? 1 : 0.7)),
                    examples,
                    rows,
                    new int[0],
                    seeds[i],
                    part);
        });
        ClassEnsemble committee = new ClassEnsemble(
                fits.stream().map(fit -> emphasis.takenOutOf(fit.network())).toList());
        return Optional.of(new Fit(
                new ContextClassifier(encoding, committee, null, null, 0),
                fits.get(0).curve(),
                ""));
    }

    /** A small table is gone through many times, and a million rows about once: longer training learns the wells by heart. */
    private static Schedule schedule(int labelled, int kept) {
        int batch = labelled < 20_000 ? 64 : labelled < 100_000 ? 128 : 256;
        double rowsToSee = 4500 * StrictMath.pow(labelled, 0.4);
        return Schedule.adam(RATE).withAnnealing().withBatch(batch).withSteps((int) (rowsToSee / batch), kept);
    }

    @Override
    public Probabilities probabilities(WellRows well) {
        Probabilities probabilities = Probabilities.none(well.size(), committee.classes());
        List<Feature> features = encoding.features(well);
        int[] rows = encoding.measuredRows(well).toArray();
        committee.vote(features, rows, probabilities);
        ClassForest trees = forest;
        if (trees == null) {
            return probabilities;
        }
        Probabilities both = probabilities.meanWith(trees.probabilities(features, rows, well.size()));
        BedCorrelation beds = correlation;
        if (beds != null) {
            beds.vote(well, both);
        }
        return both.smoothed(
                well.depth(),
                beds == null ? new int[well.size()] : beds.zonation().zoneOfRow(well),
                smoothing == 0 ? 0 : (smoothing + 1) * encoding.step());
    }

    @Override
    public List<WellInput> mainInputs() {
        return encoding.mainInputs();
    }
}
