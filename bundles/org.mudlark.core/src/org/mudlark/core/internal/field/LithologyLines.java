package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.internal.parameters.NeutronMatrix;

/**
 * Where clean rock full of fresh water lies on a neutron-density crossplot. The neutron is in limestone units by the
 * transform that converts the logs themselves, so a sandstone log of clean sand falls on the sandstone line.
 */
final class LithologyLines {
    private record Rock(String name, NeutronMatrix matrix, double grainDensity, Colour colour) {}

    private static final List<Rock> ROCKS = List.of(
            new Rock("Sandstone", NeutronMatrix.SANDSTONE, 2.65, Colour.ORANGE),
            new Rock("Limestone", NeutronMatrix.LIMESTONE, 2.71, Colour.BLUE),
            new Rock("Dolomite", NeutronMatrix.DOLOMITE, 2.87, Colour.PURPLE));
    private static final double WATER_DENSITY = 1;
    private static final double[] POROSITIES =
            IntStream.rangeClosed(0, 8).mapToDouble(step -> step / 20.0).toArray();

    private LithologyLines() {}

    /** A line for each rock with a dot at every 5% of porosity, and a tie across them at every 10%. */
    static List<Line> of(boolean neutronAcross) {
        List<Line> lines = new ArrayList<>();
        for (Rock rock : ROCKS) {
            lines.add(line(rock.name, List.of(rock), POROSITIES, neutronAcross)
                    .in(rock.colour)
                    .withDots()
                    .asGuide());
        }
        for (int i = 0; i < POROSITIES.length; i += 2) {
            Line tie = line(
                            i == 0 ? "" : Words.percent(POROSITIES[i]),
                            ROCKS,
                            new double[] {POROSITIES[i]},
                            neutronAcross)
                    .in(Colour.INK)
                    .drawn(Pen.THIN);
            // The tie through the minerals themselves is no guide, so that the axes reach it.
            lines.add(i == 0 ? tie : tie.asGuide());
        }
        return lines;
    }

    private static Line line(String name, List<Rock> rocks, double[] porosities, boolean neutronAcross) {
        double[] neutron = new double[rocks.size() * porosities.length];
        double[] density = new double[neutron.length];
        int point = 0;
        for (Rock rock : rocks) {
            for (double porosity : porosities) {
                neutron[point] = rock.matrix.toLimestone(porosity);
                density[point++] = rock.grainDensity * (1 - porosity) + WATER_DENSITY * porosity;
            }
        }
        return Line.of(name, neutronAcross ? neutron : density, neutronAcross ? density : neutron);
    }
}
