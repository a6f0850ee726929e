package org.mudlark.core.logs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveChoice;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.units.UnitInference;

/**
 * The curves that the user has chosen to serve meanings in a well. A choice outranks every name, and may be a computed curve.
 *
 * @since 0.2
 */
public final class CurveChoices {

    private CurveChoices() {}

    /** The curve that was chosen for a meaning, if the well still has it. */
    public static Optional<Curve> chosen(Well well, Meaning meaning) {
        return stored(well, meaning).flatMap(choice -> curveOf(well, choice));
    }

    /** Makes a curve of a well serve a meaning there. A curve that cannot is refused with a {@link BadInputException}. */
    public static void choose(Curve curve, Meaning meaning) {
        String refusal = CurveAddress.of(curve) + " cannot serve as " + meaning.label() + ", because ";
        if (curve.getLegend() != null) {
            throw new BadInputException(refusal + "it holds classes or text. Choose another curve.");
        }
        if (curve.getValues().present().findAny().isEmpty()) {
            throw new BadInputException(refusal + "it has no values. Choose another curve.");
        }
        if (Unit.parse(curve.getUnit()).isPresent()
                && UnitInference.declared(meaning, curve.getUnit()).isEmpty()) {
            throw new BadInputException(
                    refusal + "it is in " + curve.getUnit() + ". Choose another curve, or correct its unit.");
        }
        Well well = (Well) Logs.setOf(curve).eContainer();
        CurveChoice choice = ProjectFactory.eINSTANCE.createCurveChoice();
        choice.setMeaning(meaning.key());
        choice.setCurveSet(Logs.setOf(curve).getName());
        choice.setCurve(curve.getName());
        forget(well, meaning);
        well.getChoices().add(choice);
        // The last word wins: what has been conditioned so far gives way, and what is conditioned later will serve.
        PreparedCurves.successorsOf(curve).forEach(prepared -> prepared.setMeaning(PreparedCurves.SET_ASIDE));
    }

    /** Leaves a meaning to the names of the curves again. */
    public static void forget(Well well, Meaning meaning) {
        chosen(well, meaning).stream()
                .flatMap(curve -> PreparedCurves.successorsOf(curve).stream())
                .filter(prepared -> prepared.getMeaning().equals(PreparedCurves.SET_ASIDE))
                .forEach(prepared -> prepared.setMeaning(""));
        stored(well, meaning).ifPresent(well.getChoices()::remove);
    }

    /** The one curve of a well that the user's words mean. Where there is none, or several, the message lists addresses. */
    public static Curve named(Well well, String address) {
        List<Curve> found = CurveAddress.parse(address).in(well);
        if (found.size() == 1) {
            return found.get(0);
        }
        List<Curve> near = found.isEmpty()
                ? CurveAddress.parse(CurveAddress.parse(address).name()).in(well)
                : found;
        throw new BadInputException("Well " + well.getName() + " has "
                + (found.isEmpty() ? "no curve " : "several curves ") + address + "."
                + (near.isEmpty()
                        ? ""
                        : " Write "
                                + String.join(
                                        " or ",
                                        near.stream()
                                                .map(CurveLookup::described)
                                                .toList()) + "."));
    }

    static Optional<CurveChoice> stored(Well well, Meaning meaning) {
        return well.getChoices().stream()
                .filter(choice -> choice.getMeaning().equals(meaning.key()))
                .findFirst();
    }

    /** The meanings that a curve was chosen for. */
    static Stream<Meaning> servedBy(Well well, Curve curve) {
        return well.getChoices().stream()
                .filter(choice -> curveOf(well, choice).equals(Optional.of(curve)))
                .flatMap(choice -> Meaning.parse(choice.getMeaning()).stream());
    }

    private static Optional<Curve> curveOf(Well well, CurveChoice choice) {
        return well.getCurveSets().stream()
                .filter(set -> set.getName().equals(choice.getCurveSet()))
                .flatMap(set -> set.getCurves().stream())
                .filter(curve -> curve.getName().equals(choice.getCurve()))
                .findFirst();
    }
}
