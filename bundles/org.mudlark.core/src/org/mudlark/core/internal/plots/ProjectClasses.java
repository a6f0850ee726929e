package org.mudlark.core.internal.plots;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.internal.curves.ForceCodes;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.method.Table;
import org.mudlark.model.Legend;
import org.mudlark.model.project.ClassStyle;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;

/**
 * Lists the classes of a project, and sets their names, colours and patterns. A name is data: it is kept with the curves
 * and labels, so models learn it and files carry it. A colour or a pattern belongs to a name, wherever that is drawn.
 */
public final class ProjectClasses {

    /** The word that takes back a colour or a pattern. */
    public static final String USUAL = "usual";

    public static final List<String> COLOURS = Stream.concat(
                    Stream.of(USUAL),
                    Stream.of(Colour.values())
                            .filter(colour -> colour != Colour.AUTO)
                            .map(ProjectClasses::wordOf))
            .toList();
    public static final List<String> PATTERNS = Stream.concat(
                    Stream.of(USUAL), Stream.of(Hatch.values()).map(ProjectClasses::wordOf))
            .toList();

    private static final int MOST_CODES = 64;

    /**
     * A class as it is drawn.
     *
     * @param of the name of the curve or the labels that have it
     * @param code empty for a class that is a word
     */
    public record RockClass(String of, String code, String name, String colour, String pattern) {

        /** What {@link #rename} knows it by. */
        public String key() {
            return code.isEmpty() ? name : code;
        }
    }

    private record Named(String code, String name) {}

    private final Project project;

    public ProjectClasses(Project project) {
        this.project = project;
    }

    public static Table table(List<RockClass> classes) {
        return Table.of("classes", "Classes", classes)
                .text("OF", RockClass::of)
                .text("CODE", RockClass::code)
                .text("NAME", RockClass::name)
                .text("COLOUR", RockClass::colour)
                .text("PATTERN", RockClass::pattern)
                .build();
    }

    /** The names of the curves and labels that may hold classes, those from files first. */
    public List<String> kinds() {
        return Stream.of(
                        labels().map(LabelledInterval::getName),
                        curves().filter(Quantity::mayHoldClasses)
                                .sorted(Comparator.comparing(ProjectClasses::isComputed))
                                .map(Curve::getName))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** The classes of a curve or of labels in all wells. A code that wells name differently is there once for each name. */
    public List<RockClass> of(String kind) {
        List<Named> found = Stream.concat(
                        curves(kind).flatMap(ProjectClasses::classesOf),
                        labels(kind).map(label -> new Named("", label.getLabel())))
                .distinct()
                .sorted(Comparator.comparingDouble(
                                (Named each) -> each.code.isEmpty() ? Double.MAX_VALUE : Double.parseDouble(each.code))
                        .thenComparing(Named::name))
                .toList();
        List<String> shown = ForceCodes.named(found.stream().map(Named::name).toList());
        List<String> names = shown.stream().distinct().toList();
        List<Category> looks = found.isEmpty()
                ? List.of()
                : Category.named(names, project.getWells().get(0));
        return IntStream.range(0, found.size())
                .mapToObj(i -> {
                    Category look = looks.get(names.indexOf(shown.get(i)));
                    return new RockClass(
                            kind, found.get(i).code, look.name(), wordOf(look.colour()), wordOf(look.hatch()));
                })
                .distinct()
                .toList();
    }

    /** Names a code, or replaces a word, in every well. The class keeps any colour and pattern that it was given. */
    public void rename(String kind, String key, String newName) {
        String name = newName.strip();
        List<RockClass> all = editable(kind);
        List<RockClass> renamed = all.stream()
                .filter(each -> each.key().equalsIgnoreCase(key) || each.name().equalsIgnoreCase(key))
                .toList();
        if (renamed.isEmpty()) {
            throw new UsageException(kind + " has no class '" + key + "'. It has "
                    + Words.list(all.stream().map(RockClass::key).distinct().toList(), 20) + ".");
        }
        if (name.isEmpty()
                || all.stream()
                        .anyMatch(other ->
                                !renamed.contains(other) && other.name().equalsIgnoreCase(name))) {
            throw new UsageException("Class " + key + " of " + kind + " needs a name that no other class of it has.");
        }
        for (RockClass old : renamed) {
            Predicate<String> isOld = word -> old.code().isEmpty() && word.equalsIgnoreCase(old.name());
            curves(kind).filter(curve -> !isComputed(curve)).forEach(curve -> rename(curve, old.code(), isOld, name));
            labels(kind).filter(label -> isOld.test(label.getLabel())).forEach(label -> label.setLabel(name));
            project.getWells().stream()
                    .flatMap(well -> well.getSamples().stream())
                    .flatMap(sample -> sample.getMeasurements().stream())
                    .filter(value -> value.getName().equalsIgnoreCase(kind) && isOld.test(value.getText()))
                    .forEach(value -> value.setText(name));
            styleOf(old.name())
                    .filter(any -> styleOf(name).isEmpty())
                    .map(EcoreUtil::copy)
                    .ifPresent(style -> {
                        style.setName(name);
                        project.getClassStyles().add(style);
                    });
        }
    }

    /** Has a curve of whole numbers drawn as classes, whatever its name. */
    public void treatAsClasses(String kind) {
        editable(kind);
        curves(kind)
                .filter(curve -> !isComputed(curve) && curve.getLegend() == null)
                .forEach(curve -> curve.setLegend(
                        Legend.ofCodes(codesOf(curve).boxed().collect(Collectors.toMap(code -> code, Words::number)))));
    }

    /** One of {@link #COLOURS}, for the class of this name wherever it is drawn. */
    public void setColour(String name, String colour) {
        restyle(name, style -> style.setColour(constantOf("colour", colour, COLOURS)));
    }

    /** One of {@link #PATTERNS}, for the class of this name wherever it is drawn. */
    public void setPattern(String name, String pattern) {
        restyle(name, style -> style.setPattern(constantOf("pattern", pattern, PATTERNS)));
    }

    private void restyle(String name, Consumer<ClassStyle> edit) {
        ClassStyle style = styleOf(name).orElseGet(ProjectFactory.eINSTANCE::createClassStyle);
        style.setName(name);
        edit.accept(style);
        if (style.getColour().isEmpty() && style.getPattern().isEmpty()) {
            project.getClassStyles().remove(style);
        } else {
            project.getClassStyles().add(style);
        }
    }

    private List<RockClass> editable(String kind) {
        if (labels(kind).findAny().isEmpty() && curves(kind).allMatch(ProjectClasses::isComputed)) {
            throw new UsageException(
                    curves(kind).findAny().isPresent()
                            ? kind
                                    + " was computed, and has the names that its method gave it. "
                                    + "Rename the classes that it learnt from, and update its run."
                            : "There is no curve and there are no labels called " + kind + ". These have classes: "
                                    + Words.list(kinds(), 20) + ".");
        }
        if (curves(kind).anyMatch(curve -> !isComputed(curve) && curve.getLegend() == null && !isCoded(curve))) {
            throw new UsageException(kind + " does not hold classes: they are whole numbers, and at most " + MOST_CODES
                    + " different ones.");
        }
        return of(kind);
    }

    private static void rename(Curve curve, String code, Predicate<String> isOld, String name) {
        Legend legend = Objects.requireNonNullElse(curve.getLegend(), Legend.ofCodes(Map.of()));
        SortedMap<Double, String> names = new TreeMap<>(legend.names());
        if (legend.text()) {
            names.replaceAll((position, word) -> isOld.test(word) ? name : word);
        } else if (!code.isEmpty()) {
            names.put(Double.valueOf(code), name);
        }
        if (!names.equals(legend.names())) {
            curve.setLegend(new Legend(names, legend.text()));
        }
    }

    private static Stream<Named> classesOf(Curve curve) {
        Legend legend = Objects.requireNonNullElse(curve.getLegend(), Legend.ofCodes(Map.of()));
        return legend.text()
                ? legend.names().values().stream().map(word -> new Named("", word))
                : Stream.concat(
                                legend.names().keySet().stream(),
                                isCoded(curve) ? codesOf(curve).boxed() : Stream.empty())
                        .map(code -> new Named(
                                Words.number(code), legend.nameOf(code).orElse(Words.number(code))));
    }

    private static boolean isCoded(Curve curve) {
        double[] codes = codesOf(curve).toArray();
        return codes.length <= MOST_CODES && DoubleStream.of(codes).allMatch(code -> code == Math.rint(code));
    }

    private static DoubleStream codesOf(Curve curve) {
        return curve.getValues().present().distinct().limit(MOST_CODES + 1);
    }

    private Optional<ClassStyle> styleOf(String name) {
        return project.getClassStyles().stream()
                .filter(style -> style.getName().equalsIgnoreCase(name))
                .findFirst();
    }

    private Stream<Curve> curves() {
        return project.getWells().stream()
                .flatMap(well -> well.getCurveSets().stream())
                .flatMap(set -> set.getCurves().stream());
    }

    private Stream<Curve> curves(String kind) {
        return curves().filter(curve -> curve.getName().equalsIgnoreCase(kind));
    }

    private Stream<LabelledInterval> labels() {
        return project.getWells().stream().flatMap(well -> well.getLabels().stream());
    }

    private Stream<LabelledInterval> labels(String kind) {
        return labels().filter(label -> label.getName().equalsIgnoreCase(kind));
    }

    private static boolean isComputed(Curve curve) {
        return ((CurveSet) curve.eContainer()).isDerived();
    }

    private static String wordOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String constantOf(String what, String given, List<String> words) {
        String word = given.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        if (!words.contains(word)) {
            throw new UsageException("'" + given + "' is not a " + what + ". They are " + Words.list(words) + ".");
        }
        return word.equals(USUAL) ? "" : word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
