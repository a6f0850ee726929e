package org.mudlark.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.Sources;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.model.project.Project;
import org.mudlark.ui.internal.document.ItemFields;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.grid.ListContent;
import org.mudlark.ui.internal.grid.TextProperty;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;

/** The files and how to read them on the left; what the selected one holds, and every warning, on the right. */
final class ImportPage extends WizardPage {
    private static final Map<Parameter<?>, List<String>> OFFERS = Map.of(
            ReadOptions.DELIMITER, List.of(",", ";", "tab", "space", "|"),
            ReadOptions.WHOLE_TRACES, List.of("true"),
            ReadOptions.ENCODING, List.of("UTF-8", "windows-1252", "UTF-16"));
    private static final String DETECT = "detect";

    private final List<Path> first;
    private final boolean projectHasWells;
    private final ImportReader reading;
    private final Map<ImportReader.Column, ImportReader.Correction> corrections = new HashMap<>();
    private final Map<Parameter<?>, Combo> options = new LinkedHashMap<>();
    private Optional<ImportReader.Outlook> outlook = Optional.empty();
    private LatestTask reader;
    private FileList files;
    private Composite tableOptions;
    private Composite volumeOptions;
    private FramePicker frames;
    private Label summary;
    private Grid columns;
    private Grid rows;
    private Text warnings;

    ImportPage(List<Path> first, Project project) {
        super("import");
        this.first = first;
        projectHasWells = !project.getWells().isEmpty();
        reading = new ImportReader(EcoreUtil.copy(project));
        setTitle("Import files");
        setDescription(
                "LAS and DLIS files, tables, workbooks, SEG-Y volumes, horizons and models. Click a unit or a meaning to correct it.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 6).applyTo(page);
        reader = new LatestTask(page, "Reading the files", this::refuse).visible();
        Composite left = Forms.panel(page, 1);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(left);
        files = new FileList(left, projectHasWells, this::read, this::showFile);
        ((GridData) left.getChildren()[0].getLayoutData()).widthHint = SWT.DEFAULT;
        tableOptions = createOptions(
                left,
                List.of(
                        ReadOptions.DELIMITER,
                        ReadOptions.DECIMAL,
                        ReadOptions.ENCODING,
                        ReadOptions.SHEET,
                        ReadOptions.DEPTH_UNIT,
                        ReadOptions.COLUMN));
        volumeOptions = createOptions(left, ReadOptions.FOR_VOLUMES);
        Forms.reveal(volumeOptions, false);
        frames = new FramePicker(left, this::read);

        Composite right = Forms.panel(page, 1);
        summary = Forms.paragraph(right, "");
        SashForm sash = Forms.fill(new SashForm(right, SWT.VERTICAL));
        sash.setSashWidth(8);
        columns = new Grid(sash);
        rows = new Grid(sash);
        warnings = new Text(sash, SWT.BORDER | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        sash.setWeights(48, 32, 20);
        setControl(page);
        files.add(first);
    }

    @Override
    public void performHelp() {
        Problems.guard("Help", () -> ManualWindow.open("formats"));
    }

    /** What was read, with the corrections made. */
    Batch batch() {
        return outlook.orElseThrow().batch();
    }

    private Composite createOptions(Composite left, List<Parameter<?>> parameters) {
        Composite parent = Forms.wide(Forms.panel(left, 2));
        for (Parameter<?> option : parameters) {
            Forms.label(parent, FieldNames.of(option.name()));
            Combo combo = Forms.wide(new Combo(parent, SWT.DROP_DOWN));
            combo.add(DETECT);
            OFFERS.getOrDefault(
                            option, option.type() instanceof ValueType.Choice<?> choice ? choice.words() : List.of())
                    .forEach(combo::add);
            combo.select(0);
            combo.setToolTipText(option.help() + (option.type().repeats() ? " Write depth=MD; well=NAME." : ""));
            combo.addListener(SWT.Modify, event -> read());
            options.put(option, combo);
        }
        return parent;
    }

    private Arguments arguments() {
        Arguments arguments = frames.addTo(Arguments.NONE);
        for (Map.Entry<Parameter<?>, Combo> option : options.entrySet()) {
            String text = option.getValue().getText().strip();
            if (!text.isEmpty() && !text.equals(DETECT)) {
                Parameter<?> parameter = option.getKey();
                arguments = arguments.with(
                        parameter.name(),
                        parameter.type().repeats() ? List.of(text.split("\\s*;\\s*")) : List.of(text));
            }
        }
        return arguments;
    }

    private void read() {
        setPageComplete(false);
        setErrorMessage(null);
        if (files.sources().isEmpty()) {
            reader.forget();
            outlook = Optional.empty();
            warnings.setText("");
            showFile();
            return;
        }
        setMessage("Reading " + Words.count(files.sources().size(), "file") + "…");
        Sources sources = files.with(arguments());
        Map<ImportReader.Column, ImportReader.Correction> wanted = Map.copyOf(corrections);
        reader.request(progress -> reading.of(sources, wanted, progress), this::show);
    }

    private void show(ImportReader.Outlook read) {
        outlook = Optional.of(read);
        frames.offer(read.batch());
        // The box is small and shows its beginning, so here the note comes last.
        List<String> sentences = new ArrayList<>(WarningList.folded(read.warnings()));
        int doubts = WarningList.serious(read.warnings()).size();
        Collections.rotate(sentences, doubts - sentences.size());
        int failures = read.batch().failures().size();
        setMessage(
                failures == 0
                        ? doubts == 0 ? null : Words.count(doubts, "warning") + " below could change your results."
                        : Words.count(failures, "file") + " cannot be read and will be left out. The reason is below.",
                WARNING);
        warnings.setText(read.warnings().isEmpty() ? "No warnings." : inOwnWords(String.join("\n", sentences)));

        setPageComplete(!reader.isBusy());
        showFile();
    }

    private void refuse(String sentence) {
        outlook = Optional.empty();
        setErrorMessage("The files cannot be read like this. The reason is below.");
        warnings.setText(inOwnWords(sentence));
        showFile();
    }

    /** Here units and meanings are columns of a table, and side tables are a choice for a file. */
    private static String inOwnWords(String sentences) {
        return FieldNames.in(sentences)
                .replaceAll("“Unit: [^”]*”", "the “Unit” above")
                .replaceAll("“Curve(: [^”]*)?”", "the “Meaning” above")
                .replace("“Import Files: ", "“Holds: ");
    }

    private void showFile() {
        Optional<Path> file = files.selected().map(Sources.Source::path);
        boolean volume = file.flatMap(path -> Registry.installed().readerByExtension(VolumeReader.class, path))
                .isPresent();
        Forms.reveal(volumeOptions, volume);
        Forms.reveal(tableOptions, !volume);
        List<Table> headers =
                outlook.flatMap(read -> file.map(read.batch().volumes()::get)).orElse(List.of());
        if (!headers.isEmpty()) {
            showVolume(headers);
            return;
        }
        Optional<ImportReader.Preview> preview = outlook.stream()
                .flatMap(read -> read.previews().stream())
                .filter(each -> file.equals(Optional.of(each.file())))
                .findFirst();
        String otherwise = file.map(Path::toString).orElse("Add the files to import.");
        Forms.setText(summary, preview.map(ImportReader.Preview::summary).orElse(otherwise));
        columns.show(preview.<GridContent>map(each -> new ListContent<>(each.columns(), fields(), this::correct))
                .orElse(GridContent.NONE));
        // Tops, surveys and times have no curves or measurements to correct.
        columns.setVisible(preview.filter(each -> each.columns().isEmpty()).isEmpty());
        columns.getParent().layout();
        rows.show(preview.map(each -> GridContent.of(each.rows())).orElse(GridContent.NONE));
    }

    /** What was understood in words, and below it the headers themselves, from which the user can tell if that is right. */
    private void showVolume(List<Table> headers) {
        Table understood = headers.get(0);
        Forms.setText(
                summary,
                IntStream.range(0, understood.rows())
                        .mapToObj(row -> understood.columns().stream()
                                .map(column -> column.text(row))
                                .collect(Collectors.joining(": ")))
                        .collect(Collectors.joining("\n")));
        columns.show(headers.size() > 1 ? GridContent.of(headers.get(1)) : GridContent.NONE);
        rows.show(headers.size() > 2 ? GridContent.of(headers.get(2)) : GridContent.NONE);
        columns.setVisible(true);
        columns.getParent().layout();
    }

    private void correct(Runnable edit) {
        edit.run();
        read();
    }

    private List<TextProperty<ImportReader.Described>> fields() {
        return List.of(
                TextProperty.fixed("Column", each -> each.column().name()),
                TextProperty.text(
                        "Unit",
                        ImportReader.Described::unit,
                        (each, unit) -> corrections.put(
                                each.column(),
                                new ImportReader.Correction(
                                        Optional.of(unit), correctionOf(each).meaning()))),
                TextProperty.choice(
                        "Meaning", ItemFields.meanings(), ImportReader.Described::meaning, (each, meaning) -> {
                            if (each.index()) {
                                throw new UsageException(each.column().name()
                                        + " is the index. To use another column, write depth=NAME under Column.");
                            }
                            corrections.put(
                                    each.column(),
                                    new ImportReader.Correction(
                                            correctionOf(each).unit(), Optional.of(meaning)));
                        }),
                statistic("Values", DoubleSummaryStatistics::getCount),
                statistic("Lowest", DoubleSummaryStatistics::getMin),
                statistic("Highest", DoubleSummaryStatistics::getMax));
    }

    private ImportReader.Correction correctionOf(ImportReader.Described described) {
        return corrections.getOrDefault(described.column(), ImportReader.Correction.NONE);
    }

    private static TextProperty<ImportReader.Described> statistic(
            String name, ToDoubleFunction<DoubleSummaryStatistics> value) {
        return new TextProperty<>(
                new GridContent.Heading(name, true, false),
                each -> each.values().getCount() == 0 ? "" : Words.number(value.applyAsDouble(each.values()), 7),
                (each, text) -> {});
    }
}
