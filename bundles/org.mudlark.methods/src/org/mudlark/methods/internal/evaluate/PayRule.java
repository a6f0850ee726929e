package org.mudlark.methods.internal.evaluate;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.WellParameters;
import org.mudlark.numerics.petrophysics.Archie;
import org.mudlark.numerics.petrophysics.Cutoffs;
import org.mudlark.numerics.petrophysics.Porosity;
import org.mudlark.numerics.petrophysics.SaturationModel;
import org.mudlark.numerics.statistics.Statistics;

/** The equations and cut-offs that grade each row of a well, with the parameters as they are or a little off. */
final class PayRule {
    private final RockLogs rock;
    private final FormationWater water;
    private final List<SaturationModel> models;
    private final double[] n;
    private final double[] shaleResistivity;
    private final double[] mostShale;
    private final double[] leastPorosity;
    private final double[] mostWater;

    PayRule(FormationWater water) {
        this.water = water;
        rock = water.rock();
        WellParameters parameters = rock.parameters();
        models = parameters.choices(Evaluate.SATURATION);
        n = parameters.values(RockParameter.N);
        shaleResistivity = shaleResistivity(rock, row -> !isArchie(row));
        mostShale = parameters.values(RockParameter.VSH_CUTOFF);
        leastPorosity = parameters.values(RockParameter.POROSITY_CUTOFF);
        mostWater = parameters.values(RockParameter.SW_CUTOFF);
    }

    boolean isArchie(int row) {
        return models.get(row) == SaturationModel.ARCHIE;
    }

    double saturationExponent(int row) {
        return n[row];
    }

    double saturation(int row) {
        double shale = rock.shale().volume()[row];
        return models.get(row)
                .saturation(
                        new Archie(water.aRw()[row], water.m()[row], n[row]),
                        pores(row, rock.porosity().total()[row], shale),
                        rock.resistivity()[row],
                        shale,
                        shaleResistivity[row]);
    }

    /** What a row would read if it were wet, in ohm.m. */
    double wetResistivity(int row) {
        double shale = rock.shale().volume()[row];
        return models.get(row)
                .resistivity(
                        new Archie(water.aRw()[row], water.m()[row], n[row]),
                        pores(row, rock.porosity().total()[row], shale),
                        1,
                        shale,
                        shaleResistivity[row]);
    }

    Cutoffs.Grade grade(int row, double saturation) {
        double shale = rock.shale().volume()[row];
        return new Cutoffs(mostShale[row], leastPorosity[row], mostWater[row])
                .grade(shale, Porosity.effective(rock.porosity().total()[row], shale), saturation);
    }

    /** Whether a row is too shaly for reservoir, whatever its porosity. */
    boolean isShaly(int row) {
        return rock.shale().volume()[row] > mostShale[row];
    }

    /**
     * Whether a row would be pay with other values.
     *
     * @param waterFactor multiplies aRw
     */
    boolean isPay(int row, double shale, double total, double waterFactor, double addedM, double addedN) {
        if (!(shale <= mostShale[row] && Porosity.effective(total, shale) >= leastPorosity[row])) {
            return false;
        }
        Archie archie = new Archie(waterFactor * water.aRw()[row], water.m()[row] + addedM, n[row] + addedN);
        double least = models.get(row)
                .resistivity(archie, pores(row, total, shale), mostWater[row], shale, shaleResistivity[row]);
        // Saturation stops at 1, so every row passes a cut-off of 1.
        return rock.resistivity()[row] >= (mostWater[row] < 1 || Double.isNaN(least) ? least : 0);
    }

    /** The shaly-sand equations count the clay's water in their shale term, so they take effective porosity. */
    private double pores(int row, double total, double shale) {
        return isArchie(row) ? total : Porosity.effective(total, shale);
    }

    private static double[] shaleResistivity(RockLogs rock, IntPredicate needed) {
        if (rock.chosen().whole().rowsWhere(needed).length == 0) {
            return rock.logs().nulls();
        }
        int[] near = rock.chosen().whole().rowsWhere(rock::isShale);
        int[] shales = near.length > 0
                ? near
                : IntStream.range(0, rock.logs().rows()).filter(rock::isShale).toArray();
        double usual = Statistics.median(select(rock.resistivity(), shales));
        ParameterSource[] given = rock.parameters().at(RockParameter.RSH.option());
        if (rock.chosen().whole().rowsWhere(row -> needed.test(row) && !given[row].isChosen()).length > 0) {
            rock.logs()
                    .warn(
                            Double.isNaN(usual)
                                    ? "it has no shale from which to read Rsh, so saturation is null: give --rsh."
                                    : "Rsh is taken to be the shales' median of " + Words.number(usual, 3)
                                            + " ohm.m; --rsh sets it.");
        }
        double[] values = rock.parameters().values(RockParameter.RSH, usual);
        rock.parameters().useOnly(RockParameter.RSH.option(), needed);
        return values;
    }
}
