package org.mudlark.io.internal.dlis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/** The rows of one frame, which become a curve set. */
final class DlisFrame {
    /** Enough for a depth to a micrometre, and few enough to lose the noise of steps that were added up. */
    private static final int DEPTH_DIGITS = 10;

    private final String name;
    private final String indexType;
    private final List<FrameChannel> channels;
    private int rows;

    DlisFrame(String name, String indexType, List<FrameChannel> channels) {
        this.name = name;
        this.indexType = indexType.toUpperCase(Locale.ROOT);
        this.channels = channels;
    }

    /** Reads what follows the frame's name in a record, and returns how many values were kept. */
    long read(ByteBuffer in) {
        int before = rows;
        RepresentationCode.variable(in);
        while (in.hasRemaining()) {
            channels.forEach(channel -> channel.read(in));
            rows++;
            // The standard has one row in a record, but some writers go on with more.
            if (in.hasRemaining()) {
                RepresentationCode.variable(in);
            }
        }
        return (rows - before) * channels.stream().filter(FrameChannel::isKept).count();
    }

    Stream<String> arrayNames() {
        return channels.stream().filter(FrameChannel::isArray).map(FrameChannel::name);
    }

    /**
     * Empty if it holds nothing but its index, arrays, placeholders and nulls.
     *
     * @param usualUnit the unit that depths in inches or tenths of one are converted to
     */
    Optional<CurveSet> toSet(Unit usualUnit, Remarks remarks) {
        List<Curve> curves = new ArrayList<>();
        for (FrameChannel channel : channels) {
            if (channel.isKept()) {
                curves.add(channel.toCurve(rows));
            }
            if (channel.isKept() && channel.isComplex()) {
                remarks.add(channel.name() + " is complex, and only its real part is read.");
            }
        }
        CurveSet set = indexed(curves, usualUnit);
        curves.removeIf(curve -> curve.getName().matches("(?i)DUMMY?"));
        if (curves.stream()
                .allMatch(curve -> curve.getValues().present().findAny().isEmpty())) {
            return Optional.empty();
        }
        set.getCurves().addAll(curves);
        if (set.getDomain() == Domain.TIME) {
            remarks.add("frame " + name + " is indexed by time, so its channels are not logs against depth.");
        } else if (set.getReference() == DepthReference.ROW) {
            remarks.add("frame " + name + " has no index of depth or time, so it is read in the order of its rows.");
        }
        return Optional.of(set);
    }

    /** Takes the index out of the curves. It is the first channel, though not every writer says so. */
    private CurveSet indexed(List<Curve> curves, Unit usualUnit) {
        boolean usable = rows > 0 && channels.get(0).isKept() && curves.get(0).getLegend() == null;
        Optional<Unit> length = usable ? Wells.lengthUnit(curves.get(0).getUnit()) : Optional.empty();
        String said = usable ? indexType + " " + curves.get(0).getName().toUpperCase(Locale.ROOT) : "";
        if (length.isEmpty() && said.contains("TIM")) {
            return Wells.curveSet(name, Domain.TIME, curves.remove(0));
        }
        if (!said.matches(".*(DEP|TVD|\\bMD\\b).*")) {
            double[] numbers = IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
            CurveSet set = Wells.curveSet(name, Domain.DEPTH, Wells.curve("ROW", "", "", numbers));
            set.setReference(DepthReference.ROW);
            return set;
        }
        Curve index = curves.remove(0);
        length.ifPresent(given -> {
            Unit unit = given == Unit.METRE || given == Unit.FOOT ? given : usualUnit;
            index.setUnit(unit.symbol());
            index.setValues(Values.of(Arrays.stream(index.getValues().toArray())
                    .map(depth -> Rounding.toDigits(given.to(unit, depth), DEPTH_DIGITS))
                    .toArray()));
        });
        if (index.getName().matches("INDEX\\d*")) {
            index.setName("DEPT");
        }
        CurveSet set = Wells.curveSet(name, Domain.DEPTH, index);
        if (said.matches(".*(VERTICAL|TVD).*")) {
            set.setReference(said.contains("TVDSS") ? DepthReference.TVDSS : DepthReference.TVD);
        }
        return set;
    }
}
