package org.mudlark.methods.internal.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.preparation.FormulaError;
import org.mudlark.core.method.Parameter.Assignment;

/**
 * A curve to compute, as the user wrote it.
 *
 * @param unit empty if the user gave none
 * @param text what stands after the equals sign
 */
record Formula(String name, String unit, String text, Term root) {
    private static final Pattern HEAD = Pattern.compile("([A-Za-z_]\\w*)\\s*(?:\\[\\s*([^\\]\\s]*)\\s*])?");

    /** Reads the formulas of a run, without looking at any well. */
    static List<Formula> of(List<Assignment> written) {
        if (written.isEmpty()) {
            throw new UsageException("A formula is needed, such as --set \"PHID = (2.65 - rhob) / 1.65\".");
        }
        List<Formula> formulas = new ArrayList<>();
        for (Assignment each : written) {
            Place whole = new Place(
                    formulas.size(),
                    each.key() + "=" + each.value(),
                    0,
                    each.key().length());
            Matcher head = HEAD.matcher(each.key());
            if (!head.matches()) {
                throw whole.error(
                        "A new curve's name has only letters, digits and underscores, and may be followed by a"
                                + " unit, as in PHID[v/v].");
            }
            String name = head.group(1);
            if (name.matches("(?i)depth?|twt|zone|null|pi|and|or")) {
                throw whole.error(name + " has a meaning of its own. Give the new curve another name.");
            }
            if (formulas.stream().anyMatch(earlier -> earlier.name.equalsIgnoreCase(name))) {
                throw whole.error("There are two formulas for " + name + ". Give one another name.");
            }
            Term root = new FormulaParser(whole.at(whole.end() + 1, whole.text().length())).parse();
            formulas.add(new Formula(name, Objects.requireNonNullElse(head.group(2), ""), each.value(), root));
        }
        return formulas;
    }

    /** A stretch of one of a run's formulas, written as NAME=FORMULA. */
    record Place(int formula, String text, int start, int end) {
        Place at(int from, int to) {
            return new Place(formula, text, from, to);
        }

        FormulaError error(String reason) {
            return new FormulaError(reason, formula, text, start, end);
        }
    }

    /** A part of a formula. */
    sealed interface Term {
        Place place();

        /** This term and all within it. */
        default Stream<Term> all() {
            return this instanceof Call call
                    ? Stream.concat(Stream.of(this), call.operands().stream().flatMap(Term::all))
                    : Stream.of(this);
        }
    }

    /** NaN for {@code null}. */
    record Constant(Place place, double value) implements Term {}

    /** A log, a curve or a depth, with the unit that it is wanted in, or an empty one. */
    record Name(Place place, String word, String unit) implements Term {}

    /** The test of whether a row lies in the zone, or has the class, of a name. */
    record Membership(Place place, Name subject, String wanted) implements Term {
        boolean isOfZone() {
            return subject.word().equals("zone");
        }
    }

    /** A function or an operator, applied. */
    record Call(Place place, Operation operation, List<Term> operands) implements Term {}
}
