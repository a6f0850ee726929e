package org.mudlark.ui.internal.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.surveys.HorizonSummary;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.core.run.Freshness;
import org.mudlark.core.run.History;
import org.mudlark.core.run.WellEdits;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.ui.internal.grid.TextProperty;
import org.mudlark.ui.internal.work.FieldNames;

/** The properties of each kind of thing in a project, for grids and the Properties view. */
public final class ItemFields {
    /** As a curve's meaning, leaves it to be known by its name. */
    public static final String BY_NAME = "by its name";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    public static final List<TextProperty<Well>> WELL = List.of(
            name(),
            TextProperty.text("UWI", Well::getUwi, WellEdits::setUwi),
            TextProperty.text(
                    "Other names",
                    well -> String.join("; ", well.getOtherNames()),
                    (well, names) -> WellEdits.setOtherNames(well, List.of(names.split("\\s*;\\s*")))),
            TextProperty.text("Parent", Well::getParent, Well::setParent),
            TextProperty.fixed("Depth unit", Well::getDepthUnit),
            TextProperty.number("X", Well::getX, Well::setX),
            TextProperty.number("Y", Well::getY, Well::setY),
            TextProperty.number("Inline", Well::getInline, Well::setInline),
            TextProperty.number("Crossline", Well::getCrossline, Well::setCrossline),
            height("Datum (m)", Well::getDatum, Well::setDatum),
            height("Ground level (m)", Well::getGroundLevel, Well::setGroundLevel),
            height("Water depth (m)", Well::getWaterDepth, Well::setWaterDepth),
            TextProperty.text("Region", Well::getRegion, Well::setRegion));

    public static final List<TextProperty<CurveSet>> CURVE_SET = List.of(
            name(),
            TextProperty.fixed(
                    "Rows", set -> Integer.toString(set.getIndex().getValues().size())),
            TextProperty.fixed(
                    "Index",
                    set -> set.getIndex().getName() + " " + set.getIndex().getUnit()),
            TextProperty.fixed("Source", set -> set.getSource().replace('\n', ' ')));

    public static final List<TextProperty<Curve>> CURVE = List.of(
            name(),
            TextProperty.text("Unit", Curve::getUnit, Curve::setUnit),
            TextProperty.choice(
                    "Meaning",
                    Stream.concat(Stream.of(BY_NAME), meanings().stream()).toList(),
                    curve -> meaningLabel(curve.getMeaning()),
                    (curve, label) -> curve.setMeaning(meaningKey(label))),
            TextProperty.text("Description", Curve::getDescription, Curve::setDescription));

    public static final List<TextProperty<Top>> TOP = List.of(
            TextProperty.number("Depth", Top::getDepth, (top, depth) -> top.setDepth(depth(depth))),
            TextProperty.text("Name", Top::getName, Top::setName),
            TextProperty.text("Level", Top::getLevel, Top::setLevel));

    public static final List<TextProperty<LabelledInterval>> LABEL = List.of(
            TextProperty.number("Top", LabelledInterval::getTop, (label, top) -> label.setTop(depth(top))),
            TextProperty.number("Base", LabelledInterval::getBase, (label, base) -> label.setBase(depth(base))),
            TextProperty.text("Kind", LabelledInterval::getName, LabelledInterval::setName),
            TextProperty.text("Label", LabelledInterval::getLabel, LabelledInterval::setLabel));

    public static final List<TextProperty<HeaderEntry>> HEADER = List.of(
            TextProperty.text("Section", HeaderEntry::getSection, HeaderEntry::setSection),
            TextProperty.text("Mnemonic", HeaderEntry::getMnemonic, HeaderEntry::setMnemonic),
            TextProperty.text("Value", HeaderEntry::getValue, HeaderEntry::setValue),
            TextProperty.text("Unit", HeaderEntry::getUnit, HeaderEntry::setUnit),
            TextProperty.text("Description", HeaderEntry::getDescription, HeaderEntry::setDescription));

    public static final List<TextProperty<Survey>> SURVEY = List.of(
            name(), TextProperty.text("File", Survey::getPath, (survey, path) -> survey.setPath(existing(path))));

    public static final List<TextProperty<Horizon>> HORIZON = Stream.concat(
                    Stream.<TextProperty<Horizon>>of(name(), TextProperty.fixed("File", Horizon::getSource)),
                    HorizonSummary.table(List.of()).columns().stream()
                            .skip(1)
                            .map(Table.Column::name)
                            .map(column -> TextProperty.<Horizon>fixed(
                                    column,
                                    horizon -> HorizonSummary.table(HorizonSummary.of(List.of(horizon)))
                                            .column(column)
                                            .orElseThrow()
                                            .text(0))))
            .toList();

    public static final List<TextProperty<StoredModel>> MODEL = List.of(
            name(),
            TextProperty.fixed("Trained by", StoredModel::getMethod),
            TextProperty.fixed("Run", model -> model.getRun() == 0 ? "" : Integer.toString(model.getRun())));

    public static final List<TextProperty<Run>> RUN = List.of(
            TextProperty.fixed("Method", Run::getMethod),
            TextProperty.fixed("Time", ItemFields::timeOf),
            TextProperty.fixed("Version", Run::getVersion),
            TextProperty.fixed("Wells", run -> Words.list(run.getWells(), 6)),
            TextProperty.fixed(
                    "Freshness",
                    run -> !History.isComputed(run)
                            ? ""
                            : OpenProjects.documentOf(run)
                                    .flatMap(document -> document.freshness().doubtOn(run.getNumber()))
                                    .map(Freshness::sentence)
                                    .orElse("Fresh")),
            TextProperty.fixed("Verdict", run -> FieldNames.in(run.getVerdict())));

    private ItemFields() {}

    /** The words for each meaning that a curve can be given, {@code none} first. */
    public static List<String> meanings() {
        return Stream.concat(
                        Stream.of(Logs.NO_MEANING),
                        Stream.of(Meaning.values()).map(Meaning::label).sorted())
                .toList();
    }

    /** What a curve stores for one of {@link #meanings()}. */
    public static String meaningKey(String label) {
        return Stream.of(Meaning.values())
                .filter(meaning -> meaning.label().equals(label))
                .map(Meaning::key)
                .findFirst()
                .orElse(label.equals(BY_NAME) ? "" : Logs.NO_MEANING);
    }

    /** What a curve or a measurement is taken for: the meaning that it was given, or else that of its name. */
    public static Optional<Meaning> meaningOf(String name, String given, Aliases aliases) {
        return given.isEmpty() ? aliases.meaningOf(name) : Meaning.parse(given);
    }

    /** When a run was made, by the user's clock. */
    public static String timeOf(Run run) {
        try {
            return TIME.format(Instant.parse(run.getTime()).atZone(ZoneId.systemDefault()));
        } catch (DateTimeParseException e) {
            return run.getTime();
        }
    }

    private static String meaningLabel(String key) {
        return key.isEmpty() ? BY_NAME : Meaning.parse(key).map(Meaning::label).orElse(Logs.NO_MEANING);
    }

    private static <T extends EObject> TextProperty<T> name() {
        return TextProperty.text("Name", ProjectItems::nameOf, ProjectItems::rename);
    }

    /** Depths that were given below sea level move with a height, and the edit is refused if any would be lost. */
    private static TextProperty<Well> height(
            String name, ToDoubleFunction<Well> reader, ObjDoubleConsumer<Well> writer) {
        return TextProperty.number(
                name, reader, (well, value) -> WellEdits.changeHeights(well, () -> writer.accept(well, value)));
    }

    private static double depth(double value) {
        if (Double.isNaN(value)) {
            throw new UsageException("A depth is needed. To remove a row, select it by its number and press Delete.");
        }
        return value;
    }

    private static String existing(String path) {
        if (!Files.isRegularFile(Path.of(path))) {
            throw new UsageException("There is no file " + path + ".");
        }
        return Path.of(path).toAbsolutePath().toString();
    }
}
