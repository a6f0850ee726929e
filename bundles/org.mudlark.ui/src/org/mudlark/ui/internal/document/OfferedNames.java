package org.mudlark.ui.internal.document;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Measurement;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;

/** The names in a project that a list can offer. */
public final class OfferedNames {
    private OfferedNames() {}

    /** Those of one kind. Curves, zones and the like are taken from the given wells. */
    public static List<String> of(ValueType.Subject subject, Project project, List<Well> wells) {
        Stream<String> names = switch (subject) {
            case ANYTHING -> Stream.empty();
            case WINDOW ->
                project.getHorizons().stream().map(Horizon::getName).map(name -> name + "-20:" + name + "+40");
            case CURVE ->
                Stream.of(measurements(wells), labelKinds(wells), curves(wells)).flatMap(List::stream);
            case WELL -> project.getWells().stream().map(Well::getName);
            case ZONE ->
                wells.stream()
                        .flatMap(well -> Focus.zonesOf(well).stream().skip(1))
                        .map(Zone::name);
            case MODEL ->
                Stream.concat(
                        project.getModels().stream()
                                .sorted(Comparator.comparingInt(StoredModel::getRun)
                                        .reversed())
                                .map(StoredModel::getName),
                        Registry.installed().modelNames().stream());
            case HORIZON -> project.getHorizons().stream().map(Horizon::getName);
            case VOLUME -> project.getSurveys().stream().map(Survey::getName);
        };
        return names.distinct().toList();
    }

    /** A curve from a file by its name where that is enough, and any other by its address. */
    public static List<String> curves(List<Well> wells) {
        return distinct(wells.stream().flatMap(well -> {
            Map<String, List<Curve>> byName = well.getCurveSets().stream()
                    .flatMap(set -> set.getCurves().stream())
                    .collect(Collectors.groupingBy(Curve::getName, LinkedHashMap::new, Collectors.toList()));
            return byName.values().stream().flatMap(OfferedNames::wordsFor);
        }));
    }

    private static Stream<String> wordsFor(List<Curve> namesakes) {
        List<Curve> imported = namesakes.stream()
                .filter(curve -> !((CurveSet) curve.eContainer()).isDerived())
                .toList();
        return Stream.concat(
                imported.stream()
                        .limit(1)
                        .map(curve -> imported.size() == namesakes.size()
                                ? curve.getName()
                                : CurveAddress.acrossWells(curve).toString()),
                namesakes.stream()
                        .filter(curve -> imported.size() > 1 || !imported.contains(curve))
                        .map(curve -> CurveAddress.of(curve).toString()));
    }

    public static List<String> measurements(List<Well> wells) {
        return distinct(wells.stream()
                .flatMap(well -> well.getSamples().stream())
                .flatMap(sample -> sample.getMeasurements().stream())
                .map(Measurement::getName));
    }

    public static List<String> labelKinds(List<Well> wells) {
        return distinct(
                wells.stream().flatMap(well -> well.getLabels().stream()).map(LabelledInterval::getName));
    }

    private static List<String> distinct(Stream<String> names) {
        return names.filter(name -> !name.isEmpty()).distinct().toList();
    }
}
