package org.mudlark.core.figure;

import org.mudlark.model.units.Meaning;

/** How each kind of log is customarily drawn, on scales in its standard unit. */
final class Customs {

    private static final Scale RESISTIVITY = Scale.log(0.2, 2000);
    private static final Scale HOLE = Scale.linear(6, 26);
    private static final Scale FROM_ZERO = Scale.linear(0, Double.NaN);

    private Customs() {}

    static Template.Entry of(Meaning meaning) {
        Template.Entry plain =
                new Template.Entry(meaning.key(), Scale.AUTO, Colour.AUTO, Pen.SOLID, LogCurve.Fill.NONE);
        return switch (meaning) {
            case GAMMA_RAY -> plain.on(Scale.linear(0, 150)).in(Colour.GREEN).filled(LogCurve.Fill.GRADED);
            case CALIPER -> plain.on(HOLE).in(Colour.INK).drawn(Pen.THIN);
            case BIT_SIZE -> plain.on(HOLE).in(Colour.GREY).drawn(Pen.DASHED);
            case SPONTANEOUS_POTENTIAL -> plain.in(Colour.NAVY);
            case DEEP_RESISTIVITY -> plain.on(RESISTIVITY).in(Colour.RED);
            case MEDIUM_RESISTIVITY -> plain.on(RESISTIVITY).in(Colour.BLUE).drawn(Pen.THIN);
            case SHALLOW_RESISTIVITY -> plain.on(RESISTIVITY).in(Colour.GREEN).drawn(Pen.THIN);
            case FLUSHED_RESISTIVITY -> plain.on(RESISTIVITY).in(Colour.GREY).drawn(Pen.THIN);
            case DENSITY -> plain.on(Scale.linear(1.95, 2.95)).in(Colour.RED);
            case NEUTRON -> plain.on(Scale.linear(0.45, -0.15)).in(Colour.BLUE);
            case DENSITY_CORRECTION -> plain.on(Scale.linear(-0.75, 0.25)).in(Colour.GREY);
            case PHOTOELECTRIC -> plain.on(Scale.linear(0, 10)).in(Colour.BROWN);
            case SONIC -> plain.on(Scale.linear(140, 40)).in(Colour.PURPLE);
            case SHEAR_SONIC -> plain.on(Scale.linear(340, 90)).in(Colour.NAVY);
            case SHALE_VOLUME -> plain.on(Scale.linear(0, 1)).in(Colour.OLIVE).filled(LogCurve.Fill.LEFT);
            case POROSITY -> plain.on(Scale.linear(0.5, 0)).in(Colour.INK);
            case WATER_SATURATION ->
                plain.on(Scale.linear(1, 0)).in(Colour.GREEN).filled(LogCurve.Fill.LEFT);
            case PERMEABILITY -> plain.on(Scale.log(0.01, 10_000)).in(Colour.NAVY);
            case TOC -> plain.on(FROM_ZERO).in(Colour.BROWN);
            case CLAY -> plain.on(Scale.linear(0, 100)).in(Colour.OLIVE);
            case CEMENTATION, CARBONATE -> plain.on(Scale.linear(0, 1));
            case GRAIN_DENSITY, TEMPERATURE, VERTICAL_DEPTH -> plain;
        };
    }
}
