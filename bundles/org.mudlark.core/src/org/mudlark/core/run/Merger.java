package org.mudlark.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.mudlark.core.Words;
import org.mudlark.core.format.Content;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Wells;

/** Adds what files say to the wells of a project, matching them by name. */
final class Merger {
    private final Project project;
    private final int run;
    private final Warnings warnings;
    private final Map<String, Well> byName = new HashMap<>();

    /** Tables often name a well as its file is named, and not as its header has it. */
    private final Map<String, Set<Well>> byFileName = new HashMap<>();

    Merger(Project project, int run, Warnings warnings) {
        this.project = project;
        this.run = run;
        this.warnings = warnings;
        project.getWells().forEach(this::remember);
    }

    void add(Batch.Item item) {
        List<String> unmatched = new ArrayList<>();
        for (Well well : item.found().wells()) {
            well.getCurveSets().forEach(set -> set.setRun(run));
            if (item.content() == Content.LOGS) {
                addLogs(well, item.file());
            } else {
                match(well.getName(), item.file())
                        .ifPresentOrElse(target -> merge(well, target, true), () -> unmatched.add(well.getName()));
            }
        }
        if (unmatched.contains("")) {
            warnings.add(item.file() + ": rows that name no well are left out, since there are "
                    + Words.count(project.getWells().size(), "well")
                    + ". Add a WELL column, or put the well's name in the file's.");
            unmatched.remove("");
        }
        if (!unmatched.isEmpty()) {
            warnings.add(item.file() + ": the rows of " + Words.list(unmatched, 6) + " match no well among the inputs ("
                    + Words.list(project.getWells().stream().map(Well::getName).toList(), 3) + ") and are left out.");
        }
    }

    private void addLogs(Well well, Path file) {
        Well known = byName.get(WellNames.key(well.getName()));
        if (known == null) {
            project.getWells().add(well);
            remember(well);
        } else if (well.getCurveSets()
                        .removeIf(set -> known.getCurveSets().stream().anyMatch(old -> same(old, set)))
                && well.getCurveSets().isEmpty()) {
            warnings.add(known.getName(), "logs that it already has are not added again.");
        } else {
            warnings.add(known.getName(), "the logs of " + file.getFileName() + " are joined with its others.");
            merge(well, known, false);
            remember(known);
        }
    }

    private void remember(Well well) {
        byName.putIfAbsent(WellNames.key(well.getName()), well);
        for (CurveSet set : well.getCurveSets()) {
            byFileName
                    .computeIfAbsent(
                            WellNames.key(set.getSource().replaceFirst("(?i)\\.\\w+(\\.gz)?$", "")),
                            key -> new HashSet<>())
                    .add(well);
        }
    }

    private Optional<Well> match(String name, Path file) {
        if (!name.isEmpty()) {
            String key = WellNames.key(name);
            return Optional.ofNullable(byName.get(key))
                    .or(() -> Optional.ofNullable(byFileName.get(key))
                            .filter(wells -> wells.size() == 1)
                            .map(wells -> wells.iterator().next()));
        }
        if (project.getWells().size() == 1) {
            return Optional.of(project.getWells().get(0));
        }
        String stem = Batch.stemOf(file);
        return IntStream.rangeClosed(1, stem.length())
                .filter(cut -> cut == stem.length() || !Character.isLetterOrDigit(stem.charAt(cut)))
                .boxed()
                .sorted(Comparator.reverseOrder())
                .flatMap(cut -> match(stem.substring(0, cut), file).stream())
                .findFirst();
    }

    /** A side table is the user's word and replaces what the header said; a further log file only fills blanks. */
    private void merge(Well from, Well into, boolean replace) {
        if (into.getDepthUnit().isEmpty() && !replace) {
            into.setDepthUnit(from.getDepthUnit());
        }
        convertDepths(from, Wells.depthFactor(from.getDepthUnit(), into.getDepthUnit()));
        for (EAttribute attribute : ProjectPackage.Literals.WELL.getEAttributes()) {
            boolean identity = attribute == ProjectPackage.Literals.WELL__NAME
                    || attribute == ProjectPackage.Literals.WELL__DEPTH_UNIT;
            if (!identity && isGiven(from, attribute) && (replace || !isGiven(into, attribute))) {
                into.eSet(attribute, from.eGet(attribute));
            }
        }
        into.getCurveSets().addAll(List.copyOf(from.getCurveSets()));
        addNew(from.getHeader(), into.getHeader(), entry -> List.of(entry.getSection(), entry.getMnemonic()));
        addNew(from.getSamples(), into.getSamples(), Merger::identity);
        addNew(from.getTops(), into.getTops(), top -> List.of(top.getLevel(), top.getName(), top.getDepth()));
        addNew(
                from.getLabels(),
                into.getLabels(),
                label -> List.of(label.getName(), label.getLabel(), label.getTop(), label.getBase()));
        if (from.getDeviation() != null && (replace || into.getDeviation() == null)) {
            into.setDeviation(from.getDeviation());
        }
        if (from.getTimeDepth() != null && (replace || into.getTimeDepth() == null)) {
            into.setTimeDepth(from.getTimeDepth());
        }
    }

    private static boolean isGiven(Well well, EAttribute attribute) {
        return !well.eGet(attribute).equals(attribute.getDefaultValue());
    }

    private static List<?> identity(Sample sample) {
        return List.of(
                sample.getSource(),
                sample.getTop(),
                sample.getMeasurements().stream()
                        .map(measurement -> List.of(measurement.getName(), measurement.getValue()))
                        .toList());
    }

    private static <T> void addNew(List<T> from, List<T> into, Function<T, List<?>> identity) {
        Set<List<?>> known = into.stream().map(identity).collect(Collectors.toSet());
        into.addAll(from.stream()
                .filter(item -> !known.contains(identity.apply(item)))
                .toList());
    }

    private static boolean same(CurveSet one, CurveSet other) {
        return one.getIndex().getValues().sameAs(other.getIndex().getValues())
                && other.getCurves().stream()
                        .allMatch(curve -> one.getCurves().stream()
                                .anyMatch(old -> old.getName().equals(curve.getName())
                                        && old.getValues().sameAs(curve.getValues())));
    }

    /** Rescales all depths but those of curve sets, which carry their own unit. */
    static void convertDepths(Well well, double factor) {
        if (factor == 1) {
            return;
        }
        for (Sample sample : well.getSamples()) {
            sample.setTop(sample.getTop() * factor);
            sample.setBase(sample.getBase() * factor);
        }
        well.getTops().forEach(top -> top.setDepth(top.getDepth() * factor));
        well.getLabels().forEach(label -> {
            label.setTop(label.getTop() * factor);
            label.setBase(label.getBase() * factor);
        });
        Optional.ofNullable(well.getDeviation()).ifPresent(survey -> {
            survey.setDepth(scaled(survey.getDepth(), factor));
            if (survey.getVerticalDepth() != null) {
                survey.setVerticalDepth(scaled(survey.getVerticalDepth(), factor));
            }
        });
        Optional.ofNullable(well.getTimeDepth()).ifPresent(table -> table.setDepth(scaled(table.getDepth(), factor)));
    }

    static Values scaled(Values values, double factor) {
        return Values.of(
                Arrays.stream(values.toArray()).map(value -> value * factor).toArray());
    }
}
