package org.mudlark.cli.internal;

import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.method.Table;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;

/** What {@code info} says of a project. It reads no curve values. */
record ProjectDescription(
        List<WellSummary> wells, List<String> surveys, List<String> models, int runs, List<String> horizons) {
    /** The contents of one well. */
    record WellSummary(
            String well,
            String depthUnit,
            List<String> curves,
            int samples,
            int tops,
            int labels,
            String uwi,
            List<String> otherNames) {
        static WellSummary of(Well well) {
            List<String> curves = well.getCurveSets().stream()
                    .flatMap(set -> set.getCurves().stream())
                    .map(Curve::getName)
                    .toList();
            return new WellSummary(
                    well.getName(),
                    well.getDepthUnit(),
                    curves,
                    well.getSamples().size(),
                    well.getTops().size(),
                    well.getLabels().size(),
                    well.getUwi(),
                    List.copyOf(well.getOtherNames()));
        }
    }

    static ProjectDescription of(Project project) {
        return new ProjectDescription(
                project.getWells().stream().map(WellSummary::of).toList(),
                project.getSurveys().stream().map(Survey::getName).toList(),
                project.getModels().stream().map(StoredModel::getName).toList(),
                project.getHistory().size(),
                project.getHorizons().stream().map(Horizon::getName).toList());
    }

    Table table() {
        return Table.of("wells", "Wells", wells)
                .text("Well", WellSummary::well)
                .count("Samples", WellSummary::samples)
                .count("Tops", WellSummary::tops)
                .count("Labels", WellSummary::labels)
                .text("Curves", well -> Words.list(well.curves(), 8))
                .build();
    }
}
