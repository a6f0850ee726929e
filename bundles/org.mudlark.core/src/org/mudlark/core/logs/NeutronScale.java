package org.mudlark.core.logs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mudlark.core.internal.parameters.NeutronMatrix;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.project.Well;

/** Decides the matrix of a well's neutron curves: by the user's word, the name, the description, or the header. */
final class NeutronScale {
    private static final Pattern HEADER =
            Pattern.compile("MATR|MATRIX|NMAT|NMATR|NEUT?_?MATR?", Pattern.CASE_INSENSITIVE);
    private static final String CURE = "--" + NeutronMatrix.PARAMETER;

    private final Well well;
    private final Logs logs;

    NeutronScale(Well well, Logs logs) {
        this.well = well;
        this.logs = logs;
    }

    /** Whether two curves say that they are on different scales. */
    static boolean differ(Curve one, Curve other) {
        return statedBy(one).isPresent()
                && statedBy(other).isPresent()
                && !statedBy(one).equals(statedBy(other));
    }

    private static Optional<NeutronMatrix> statedBy(Curve curve) {
        return NeutronMatrix.ofName(curve.getName()).or(() -> NeutronMatrix.ofWords(curve.getDescription()));
    }

    /** A curve's values, as fractions, in limestone units. Methods compute in those, so their curves stay as they are. */
    double[] toLimestone(Curve curve, double[] values) {
        NeutronMatrix matrix = Logs.setOf(curve).isDerived() || PreparedCurves.isPrepared(curve)
                ? NeutronMatrix.LIMESTONE
                : matrixOf(curve);
        if (matrix != NeutronMatrix.LIMESTONE) {
            logs.note(curve.getName() + " is in " + matrix.label() + " units and is converted to limestone units ("
                    + CURE + " names another).");
        }
        return Arrays.stream(values).map(matrix::toLimestone).toArray();
    }

    private NeutronMatrix matrixOf(Curve curve) {
        Optional<NeutronMatrix> stated = statedBy(curve);
        Optional<NeutronMatrix> given = SavedParameter.bearingOn(well).stream()
                .filter(saved -> saved.name().equals(NeutronMatrix.PARAMETER))
                .reduce((general, particular) -> particular)
                .flatMap(saved -> NeutronMatrix.ofWords(saved.value()));
        if (given.isPresent() && stated.isPresent() && !given.equals(stated)) {
            logs.warn(curve.getName() + " says that it is in " + stated.get().label() + " units, but is taken to be in "
                    + given.get().label() + " units, as " + NeutronMatrix.PARAMETER + " has it.");
        }
        return given.or(() -> stated).orElseGet(() -> inHeader(curve));
    }

    private NeutronMatrix inHeader(Curve curve) {
        List<NeutronMatrix> named = well.getHeader().stream()
                .filter(entry -> HEADER.matcher(entry.getMnemonic().replaceFirst("[:_]\\d+$", ""))
                        .matches())
                .flatMap(entry -> read(entry).stream())
                .distinct()
                .toList();
        if (named.size() > 1) {
            logs.warn("the header gives several neutron matrices, so " + curve.getName()
                    + " is taken to be in limestone units; if it is not, give " + CURE + ".");
        }
        return named.size() == 1 ? named.get(0) : NeutronMatrix.LIMESTONE;
    }

    /** The value may be a code that the description explains, as in {@code MATR. 1 : (0=LIME,1=SAND,2=DOLO)}. */
    private static Optional<NeutronMatrix> read(HeaderEntry entry) {
        String code = entry.getValue().strip().replaceFirst("\\.0*$", "");
        Matcher key = Pattern.compile("(?<!\\d)" + Pattern.quote(code) + "\\s*=\\s*(\\p{L}+)")
                .matcher(entry.getDescription());
        return NeutronMatrix.ofWords(!code.isEmpty() && key.find() ? key.group(1) : entry.getValue());
    }
}
