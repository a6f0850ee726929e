package org.mudlark.methods.internal.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.rock.FormationTemperature;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.model.BadInputException;
import org.mudlark.model.wells.WellNames;
import org.mudlark.numerics.petrophysics.WaterLineFit;

/** The zones and wells of a run from which another may borrow its water line. It fits each line once. */
final class WaterLenders {

    /** A lender's line, with its temperature in degrees Celsius, or NaN. */
    record Loan(double m, double aRw, double celsius, FormationWater.Basis basis, String place) {}

    private record Place(Logs logs, String zone) {}

    private final List<Logs> wells;
    private final Map<Place, Loan> loans = new HashMap<>();

    private final Map<Logs, Optional<WaterLineFit>> ownLines = new HashMap<>();

    WaterLenders(List<Logs> wells) {
        this.wells = wells;
    }

    /** The line through all of a well, which is kept from one step of a drag to the next. */
    Optional<WaterLineFit> ownLine(Logs well, Supplier<Optional<WaterLineFit>> fit) {
        return ownLines.computeIfAbsent(well, any -> fit.get());
    }

    /** The line that the lender would itself be evaluated with, if it borrowed none. */
    Loan lend(String word, RockLogs borrower) {
        return loans.computeIfAbsent(find(word, borrower.logs()), place -> {
            String name = (place.zone().isEmpty() ? "" : place.zone() + " of ")
                    + place.logs().name();
            FormationWater water = ChosenDepths.of(place.logs(), place.zone())
                    .flatMap(borrower::elsewhere)
                    .map(FormationWater::ofLender)
                    .filter(own -> own.rock().chosen().whole().median(own.aRw()) > 0)
                    .orElseThrow(() -> new BadInputException(name
                            + " has too little clean, porous and soundly logged rock to lend a water line."
                            + " Choose another, or give --rw."));
            Interval whole = water.rock().chosen().whole();
            FormationWater.Basis basis = water.fitted() && place.zone().isEmpty()
                    ? FormationWater.Basis.UNCHECKED
                    : FormationWater.Basis.FITTED;
            return new Loan(
                    whole.median(water.m()),
                    whole.median(water.aRw()),
                    whole.median(FormationTemperature.known(water.rock().parameters())),
                    basis,
                    name);
        });
    }

    /** A name may itself hold a colon. */
    private Place find(String word, Logs borrower) {
        Stream<Place> inOwnWell = Stream.of(new Place(borrower, word.strip()));
        Stream<Place> wholeWell = well(word).map(logs -> new Place(logs, "")).stream();
        Stream<Place> inOtherWell = IntStream.range(0, word.length())
                .filter(at -> word.charAt(at) == ':')
                .boxed()
                .flatMap(at ->
                        well(word.substring(0, at))
                                .map(logs ->
                                        new Place(logs, word.substring(at + 1).strip()))
                                .stream());
        return Stream.of(inOwnWell, wholeWell, inOtherWell)
                .flatMap(places -> places)
                .filter(place -> !ParameterSource.zonesCalled(
                                place.zone(), place.logs().well())
                        .isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + word + "', given for " + ProjectOption.WATER_FROM.name()
                        + ", is neither a zone of " + borrower.name()
                        + " nor a well of this run, nor WELL:ZONE. The run must include the well that lends; it has "
                        + Words.list(wells.stream().map(Logs::name).toList(), 10) + "."));
    }

    private Optional<Logs> well(String name) {
        return WellNames.find(wells.stream().map(Logs::well).toList(), name.strip())
                .flatMap(well -> wells.stream()
                        .filter(logs -> logs.name().equals(well.getName()))
                        .findFirst());
    }
}
