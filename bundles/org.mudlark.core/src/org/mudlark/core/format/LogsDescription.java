package org.mudlark.core.format;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;

/**
 * What {@code info} says of a file of logs. The well, rows and curves are those of its main data set.
 *
 * @param dataSets every data set when there are several, otherwise none
 */
public record LogsDescription(
        String well,
        String format,
        String version,
        String depthUnit,
        int rows,
        List<CurveSummary> curves,
        List<DataSet> dataSets,
        List<WellFile.Finding> findings) {

    /** A curve and the statistics of its values. A text curve has only a count. */
    public record CurveSummary(String mnemonic, String unit, long count, double min, double max, double mean) {
        static CurveSummary of(Curve curve) {
            DoubleSummaryStatistics values = curve.getValues().present().summaryStatistics();
            boolean numbers = values.getCount() > 0
                    && (curve.getLegend() == null || !curve.getLegend().text());
            return new CurveSummary(
                    curve.getName(),
                    curve.getUnit(),
                    values.getCount(),
                    numbers ? values.getMin() : Double.NaN,
                    numbers ? values.getMax() : Double.NaN,
                    numbers ? values.getAverage() : Double.NaN);
        }
    }

    /** A curve set, with its index first. */
    public record DataSet(String well, String name, int rows, List<CurveSummary> curves) {
        static DataSet of(Well well, CurveSet set) {
            return new DataSet(
                    well.getName(),
                    set.getName(),
                    set.getIndex().getValues().size(),
                    Stream.concat(Stream.of(set.getIndex()), set.getCurves().stream())
                            .map(CurveSummary::of)
                            .toList());
        }
    }

    /** With the first curve set as the main one. */
    public static LogsDescription of(WellFile file) {
        return of(
                file,
                file.wells().stream()
                        .flatMap(well -> well.getCurveSets().stream())
                        .findFirst());
    }

    public static LogsDescription of(WellFile file, CurveSet main) {
        return of(file, Optional.of(main));
    }

    private static LogsDescription of(WellFile file, Optional<CurveSet> main) {
        List<DataSet> sets = file.wells().stream()
                .flatMap(well -> well.getCurveSets().stream().map(set -> DataSet.of(well, set)))
                .toList();
        String well = file.wells().isEmpty() ? "" : file.wells().get(0).getName();
        DataSet first =
                main.map(set -> DataSet.of((Well) set.eContainer(), set)).orElse(new DataSet(well, "", 0, List.of()));
        return new LogsDescription(
                first.well(),
                file.format(),
                file.version(),
                first.curves().isEmpty() ? "" : first.curves().get(0).unit(),
                first.rows(),
                first.curves(),
                sets.size() > 1 ? sets : List.of(),
                file.findings());
    }
}
