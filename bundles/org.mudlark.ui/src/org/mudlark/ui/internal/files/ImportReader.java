package org.mudlark.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.format.WellFile.Finding;
import org.mudlark.core.internal.surveys.HorizonSummary;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.FileSummary;
import org.mudlark.core.run.SideTables;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Measurement;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.ui.internal.document.ItemFields;
import org.mudlark.ui.internal.document.Preferences;

/** Reads the files of an import and applies the user's corrections. One job at a time uses it. */
final class ImportReader {
    private static final int ROWS_SHOWN = 200;

    /** A column as a file has it. A correction holds for every file that has the same name and unit. */
    record Column(String name, String unit) {}

    /** What the user says of a column. The meaning is one of {@link ItemFields#meanings()}. */
    record Correction(Optional<String> unit, Optional<String> meaning) {
        static final Correction NONE = new Correction(Optional.empty(), Optional.empty());
    }

    /** A column as it will be imported. */
    record Described(Column column, String unit, String meaning, boolean index, DoubleSummaryStatistics values) {}

    /** What one file holds. */
    record Preview(Path file, String summary, List<Described> columns, Table rows) {}

    /** All that the wizard shows. */
    record Outlook(Batch batch, List<Preview> previews, List<String> warnings) {}

    private record Read(Batch batch, List<String> warnings, Map<EObject, Column> columns) {}

    private final Project project;
    private Optional<Read> last = Optional.empty();

    /** The project is a copy of the one that the files are for. */
    ImportReader(Project project) {
        this.project = project;
    }

    /** Reads again only if the files or the options have changed. */
    Outlook of(Sources sources, Map<Column, Correction> corrections, Progress progress) {
        Read read =
                last.filter(known -> known.batch().sources().equals(sources)).orElseGet(() -> read(sources, progress));
        last = Optional.of(read);
        read.columns().forEach((part, column) -> correct(part, corrections.getOrDefault(column, Correction.NONE)));
        Aliases aliases = Registry.installed().aliases();
        WarningList warnings = new WarningList();
        Stream.concat(read.batch().failures().stream(), read.warnings().stream())
                .forEach(warnings::add);
        for (Logs logs : Logs.of(read.batch().wells(), aliases, warnings)) {
            progress.checkCancelled();
            // Asking for a curve is what brings out any doubt about its unit.
            Stream.of(Meaning.values()).forEach(logs::curve);
        }
        List<FileSummary> understood = read.batch().preview(project, warnings);
        List<Preview> previews = new ArrayList<>();
        for (Batch.Item item : read.batch().items()) {
            previews.add(new Preview(
                    item.file(),
                    summaryOf(item, understood.get(previews.size())),
                    describe(item, read.columns(), aliases),
                    rowsOf(item)));
        }
        read.batch()
                .horizons()
                .forEach((file, horizons) -> previews.add(new Preview(
                        file,
                        Words.count(horizons.size(), "horizon") + ", to be shown on sections and to bound windows.",
                        List.of(),
                        HorizonSummary.table(HorizonSummary.of(horizons)))));
        return new Outlook(read.batch(), previews, warnings.sentences());
    }

    private static Read read(Sources sources, Progress progress) {
        WarningList warnings = new WarningList();
        Batch batch = Batch.read(sources, warnings, progress);
        Preferences.applyAliases(batch.wells());
        Map<EObject, Column> columns = new IdentityHashMap<>();
        batch.wells().stream()
                .flatMap(ImportReader::partsOf)
                .forEach(part -> columns.put(part, new Column(get(part, "name"), get(part, "unit"))));
        return new Read(batch, warnings.sentences(), columns);
    }

    private static void correct(EObject part, Correction correction) {
        correction
                .meaning()
                .filter(any -> !isIndex(part))
                .ifPresent(label -> set(part, "meaning", ItemFields.meaningKey(label)));
        correction.unit().ifPresent(unit -> {
            set(part, "unit", unit);
            if (isIndex(part) && part.eContainer() instanceof CurveSet set && set.getDomain() == Domain.DEPTH) {
                ((Well) set.eContainer()).setDepthUnit(unit);
            }
        });
    }

    private static List<Described> describe(Batch.Item item, Map<EObject, Column> columns, Aliases aliases) {
        Map<Column, Described> described = new LinkedHashMap<>();
        for (EObject part :
                item.found().wells().stream().flatMap(ImportReader::partsOf).toList()) {
            DoubleSummaryStatistics values = described
                    .computeIfAbsent(
                            columns.get(part),
                            column -> new Described(
                                    column,
                                    get(part, "unit"),
                                    meaningOf(part, aliases),
                                    isIndex(part),
                                    new DoubleSummaryStatistics()))
                    .values();
            if (part instanceof Curve curve) {
                curve.getValues().present().forEach(values);
            } else if (part instanceof Measurement measurement && !Double.isNaN(measurement.getValue())) {
                values.accept(measurement.getValue());
            }
        }
        return List.copyOf(described.values());
    }

    private static String meaningOf(EObject part, Aliases aliases) {
        if (isIndex(part)) {
            return ((CurveSet) part.eContainer()).getDomain() == Domain.DEPTH ? "depth" : "time";
        }
        return ItemFields.meaningOf(get(part, "name"), get(part, "meaning"), aliases)
                .map(Meaning::label)
                .orElse(Logs.NO_MEANING);
    }

    private static String summaryOf(Batch.Item item, FileSummary understood) {
        WellFile found = item.found();
        List<String> told = List.of(Finding.COLUMNS, Finding.DEPTH, Finding.UNUSED, Finding.ROWS_LEFT_OUT);
        String form = Stream.concat(
                        Stream.of((found.format() + " " + found.version()).strip()),
                        found.findings().stream()
                                .filter(finding -> !told.contains(finding.name()))
                                .map(finding -> finding.name() + ": " + finding.value()))
                .collect(Collectors.joining("  ·  "));
        return Stream.concat(understood.lines().stream(), Stream.of(form))
                .map(line -> line.substring(0, 1).toUpperCase(Locale.ROOT) + line.substring(1))
                .collect(Collectors.joining("\n"));
    }

    private static Table rowsOf(Batch.Item item) {
        List<Well> wells = item.found().wells();
        return wells.stream()
                .flatMap(well -> well.getCurveSets().stream())
                .findFirst()
                .map(ImportReader::firstRows)
                .or(() -> SideTables.of(wells).stream()
                        .filter(table -> table.name().equals(item.content().option()))
                        .findFirst())
                .orElse(new Table("", "", List.of()));
    }

    private static Table firstRows(CurveSet set) {
        int count = Math.min(ROWS_SHOWN, set.getIndex().getValues().size());
        Table.Builder<Integer> table =
                Table.of("", "", IntStream.range(0, count).boxed().toList());
        for (Curve curve : Stream.concat(Stream.of(set.getIndex()), set.getCurves().stream())
                .toList()) {
            Legend legend = curve.getLegend();
            if (legend != null && legend.text()) {
                table.text(
                        curve.getName(),
                        row -> legend.nameOf(curve.getValues().get(row)).orElse(""));
            } else {
                table.number(curve.getName(), "", Table.ANY_DECIMALS, curve.getValues()::get);
            }
        }
        return table.build();
    }

    /** Curves and measurements, which both have a name, a unit and a meaning. */
    private static Stream<EObject> partsOf(Well well) {
        return Stream.concat(
                well.getCurveSets().stream()
                        .flatMap(set -> Stream.concat(Stream.of(set.getIndex()), set.getCurves().stream())),
                well.getSamples().stream().flatMap(sample -> sample.getMeasurements().stream()));
    }

    private static boolean isIndex(EObject part) {
        return part.eContainer() instanceof CurveSet set && set.getIndex() == part;
    }

    private static String get(EObject part, String feature) {
        return (String) part.eGet(part.eClass().getEStructuralFeature(feature));
    }

    private static void set(EObject part, String feature, String value) {
        part.eSet(part.eClass().getEStructuralFeature(feature), value);
    }
}
