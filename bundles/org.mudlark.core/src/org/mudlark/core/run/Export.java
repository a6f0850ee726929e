package org.mudlark.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.CurveOrigin;
import org.mudlark.core.internal.Rounding;
import org.mudlark.core.internal.interpretation.ProjectParameters;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Wells;

/** Takes wells out of a project again, as files that other programs read. */
public final class Export {

    private record Placed(Path file, Curve curve) {}

    private Export() {}

    /** Everything: a file per well and index, side tables under {@code tables}, and models under {@code models}. */
    public static void toFolder(Project project, Path folder, String format, Outputs outputs) {
        List<Placed> placed = addLogs(described(project.getWells(), outputs), folder, format, outputs);
        SideTables.of(project.getWells()).forEach(table -> outputs.addTable(folder.resolve(Outputs.TABLES), table));
        List<SavedParameter> parameters = SavedParameter.of(project);
        if (!parameters.isEmpty()) {
            outputs.addTable(folder.resolve(Outputs.TABLES), ProjectParameters.table(parameters));
        }
        // A CSV file has no place for descriptions.
        if (project.getWells().stream()
                .anyMatch(well -> well.getCurveSets().stream().anyMatch(CurveSet::isDerived))) {
            outputs.addTable(
                    folder.resolve(Outputs.TABLES),
                    Table.of("curves", "Curves", placed)
                            .text("FILE", each -> String.valueOf(each.file().getFileName()))
                            .text("CURVE", each -> each.curve().getName())
                            .text("DESCRIPTION", each -> each.curve().getDescription())
                            .build());
        }
        addModels(project.getModels(), folder, outputs);
    }

    /**
     * What one run made: its curves under their own names, a file per well, its tables and its model.
     *
     * @since 0.2
     */
    public static void runToFolder(Project project, int number, Path folder, String format, Outputs outputs) {
        Outcome outcome = History.outcomeOf(project, History.computed(project, number));
        new Staleness(project).doubtOn(number).ifPresent(doubt -> outputs.warnOf(number, doubt.sentence()));
        for (Result.WellCurves curves : outcome.result().curves()) {
            WellNames.find(project.getWells(), curves.well()).stream()
                    .flatMap(well -> well.getCurveSets().stream())
                    .filter(set -> set.getName().equals(curves.set().getName()))
                    .forEach(
                            set -> curves.set().getCurves().forEach(curve -> describe(curve, CurveOrigin.inFull(set))));
        }
        outputs.addOutcome(outcome, project, folder, format);
        addModels(
                project.getModels().stream()
                        .filter(model -> model.getRun() == number)
                        .toList(),
                folder,
                outputs);
    }

    /** The logs in one file; what its format cannot hold goes in further files beside it. */
    public static void toFile(List<Well> wells, Path file, Outputs outputs) {
        String format = Registry.extensionOf(file);
        List<Well> parts = described(wells, outputs).stream()
                .flatMap(well -> partsOf(well).stream())
                .toList();
        if (parts.isEmpty()) {
            throw new BadInputException("There are no logs to write to " + file + ".");
        }
        boolean together =
                parts.size() == wells.size() && outputs.writerOf(format).holdsManyWells();
        outputs.addWells(file, together ? parts : parts.subList(0, 1));
        for (Well part : together ? List.<Well>of() : parts.subList(1, parts.size())) {
            String name = wells.size() > 1 ? part.getName() : setOf(part).getName();
            Path folder = file.resolveSibling("");
            outputs.addWells(
                    outputs.unusedFile(folder, Batch.stemOf(file) + "_" + WellNames.fileStem(name), format),
                    List.of(part));
        }
    }

    /** Expresses every depth of a well in another unit. */
    public static void convertDepths(Well well, Unit unit) {
        if (Wells.lengthUnit(well.getDepthUnit()).isEmpty()) {
            throw new BadInputException("The depths of well " + well.getName()
                    + " have no known unit, so they cannot be converted. Give it with --unit DEPTH=UNIT.");
        }
        for (CurveSet set : well.getCurveSets()) {
            if (set.getDomain() == Domain.DEPTH) {
                Curve index = set.getIndex();
                String from = Wells.lengthUnit(index.getUnit()).isPresent() ? index.getUnit() : well.getDepthUnit();
                double factor = Wells.depthFactor(from, unit.symbol());
                index.setValues(DepthConversion.mapped(index.getValues(), depth -> depth * factor));
                index.setUnit(unit.symbol());
            }
        }
        DepthConversion.rescale(well, Wells.depthFactor(well.getDepthUnit(), unit.symbol()));
        well.setDepthUnit(unit.symbol());
    }

    private static List<Placed> addLogs(List<Well> wells, Path folder, String format, Outputs outputs) {
        List<Placed> placed = new ArrayList<>();
        for (Well well : wells) {
            List<Well> parts = partsOf(well);
            for (Well part : parts) {
                String name = part == parts.get(0)
                        ? well.getName()
                        : well.getName() + "_" + setOf(part).getName();
                Path file = outputs.addWell(folder, name, format, part);
                setOf(part).getCurves().forEach(curve -> placed.add(new Placed(file, curve)));
            }
        }
        return placed;
    }

    private static void addModels(List<StoredModel> models, Path folder, Outputs outputs) {
        models.forEach(model -> outputs.warnOf(model.getRun(), model.getStaleness()));
        models.forEach(model -> outputs.addModel(
                outputs.unusedFile(folder.resolve("models"), model.getName(), TrainedModel.EXTENSION),
                Runner.read(model)));
    }

    /** Copies of wells in which each computed curve says what made it. */
    private static List<Well> described(List<Well> wells, Outputs outputs) {
        List<Well> copies = List.copyOf(EcoreUtil.copyAll(wells));
        copies.stream()
                .flatMap(well -> well.getCurveSets().stream())
                .filter(CurveSet::isDerived)
                .forEach(set -> {
                    describe(set);
                    outputs.warnOf(set.getRun(), set.getStaleness());
                });
        return copies;
    }

    private static void describe(CurveSet set) {
        String origin = CurveOrigin.inFull(set);
        set.getCurves().forEach(curve -> describe(curve, origin));
    }

    private static void describe(Curve curve, String origin) {
        curve.setDescription((curve.getDescription().isBlank() ? "" : curve.getDescription() + "; ") + curve.getName()
                + " of " + origin);
    }

    /** Copies of a well with one curve set each. Sets that have the same rows are joined. */
    private static List<Well> partsOf(Well well) {
        List<Well> parts = new ArrayList<>();
        for (CurveSet set : well.getCurveSets()) {
            Optional<Well> alike = parts.stream()
                    .filter(part -> setOf(part).getDomain() == set.getDomain()
                            && setOf(part)
                                    .getIndex()
                                    .getValues()
                                    .sameAs(set.getIndex().getValues()))
                    .findFirst();
            Well part = alike.orElseGet(() -> Outputs.withOnly(well, set));
            if (alike.isPresent()) {
                join(set, setOf(part));
            } else {
                parts.add(part);
            }
            if (set.isDerived()) {
                part.setNotes((part.getNotes() + "\n" + set.getSource() + "\n" + set.getStaleness()).strip());
            }
        }
        return parts;
    }

    private static void join(CurveSet from, CurveSet into) {
        for (Curve curve : EcoreUtil.copyAll(from.getCurves())) {
            String name = History.unused(
                    curve.getName(),
                    into.getCurves().stream().map(Curve::getName).toList());
            if (!from.isDerived() && !name.equals(curve.getName())) {
                describe(curve, CurveOrigin.of(from));
            }
            // Writers round a computed set, but cannot tell its curves once they stand among logs.
            if (from.isDerived() && curve.getLegend() == null) {
                curve.setValues(Values.of(Arrays.stream(curve.getValues().toArray())
                        .map(Rounding::computed)
                        .toArray()));
            }
            curve.setName(name);
            into.getCurves().add(curve);
        }
    }

    private static CurveSet setOf(Well part) {
        return part.getCurveSets().get(0);
    }
}
