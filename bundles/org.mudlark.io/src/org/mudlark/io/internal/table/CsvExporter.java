package org.mudlark.io.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.mudlark.core.format.TableWriter;
import org.mudlark.core.format.WellWriter;
import org.mudlark.core.internal.Rounding;
import org.mudlark.core.method.Table;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Mnemonics;
import org.mudlark.io.internal.text.Precision;
import org.mudlark.model.Legend;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/** Writes CSV in UTF-8: one header line, commas, decimal points, and empty cells for nulls. */
public final class CsvExporter implements WellWriter, TableWriter {
    @Override
    public boolean holdsManyWells() {
        return true;
    }

    @Override
    public void write(List<Well> wells, OutputStream out, Warnings warnings) throws IOException {
        // Each column has the unit of the first well that has the curve.
        Map<String, String> units = new LinkedHashMap<>();
        wells.forEach(
                well -> setOf(well).getCurves().forEach(curve -> units.putIfAbsent(curve.getName(), curve.getUnit())));
        CurveSet first = setOf(wells.get(0));
        String indexUnit = first.getIndex().getUnit();
        List<String> header = new ArrayList<>(
                List.of("WELL", first.getDomain() == Domain.DEPTH ? depthHeading(first) : timeHeading(first)));
        header.addAll(units.keySet());
        if (!first.isDerived() && Wells.depthFactor(indexUnit, "m") != 1) {
            warnings.add("CSV keeps no units. Its depths are in " + indexUnit + ", so read it back with --unit DEPTH="
                    + indexUnit + ".");
        }
        write(out, Mnemonics.distinct(header), rows -> {
            for (Well well : wells) {
                CurveSet set = setOf(well);
                List<IntFunction<String>> columns = new ArrayList<>();
                String name = Formulas.guard(well.getName());
                columns.add(row -> name);
                columns.add(cells(set.getIndex(), indexUnit, well, warnings));
                Map<String, Curve> curves = new LinkedHashMap<>();
                set.getCurves().forEach(curve -> curves.putIfAbsent(curve.getName(), curve));
                units.forEach((column, unit) -> columns.add(
                        curves.containsKey(column) ? cells(curves.get(column), unit, well, warnings) : row -> ""));
                writeRows(columns, set.getIndex().getValues().size(), rows);
            }
        });
    }

    private static CurveSet setOf(Well well) {
        return well.getCurveSets().get(0);
    }

    /** Only a measured depth is called DEPTH, so that no other is read back as one. */
    private static String depthHeading(CurveSet set) {
        return set.getReference() == DepthReference.MD
                ? "DEPTH"
                : set.getReference().getName();
    }

    private static String timeHeading(CurveSet set) {
        Curve index = set.getIndex();
        return index.getUnit().isEmpty() ? index.getName() : index.getName() + " (" + index.getUnit() + ")";
    }

    private static IntFunction<String> cells(Curve curve, String unit, Well well, Warnings warnings) {
        double[] values = Precision.toWrite(curve, setOf(well));
        Legend legend = curve.getLegend();
        if (legend != null && legend.text()) {
            return row -> Formulas.guard(legend.nameOf(values[row]).orElse(""));
        }
        Unit from = Unit.parse(curve.getUnit()).orElse(null);
        Unit to = Unit.parse(unit).orElse(null);
        if (from == null || to == null || from == to || !from.convertsTo(to)) {
            return row -> number(values[row]);
        }
        warnings.add(well.getName() + ": " + curve.getName() + " is converted from " + curve.getUnit() + " to " + unit
                + ", the unit of its column.");
        return row -> number(Rounding.toDigits(from.to(to, values[row]), 12));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.format(value) : "";
    }

    @Override
    public void writeTable(Table table, OutputStream out) throws IOException {
        List<IntFunction<String>> columns = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            columns.add(
                    column instanceof Table.Numbers numbers
                            ? row -> number(Rounding.toDigits(numbers.values()[row], Decimals.EXACT_DIGITS))
                            : row -> Formulas.guard(column.text(row)));
        }
        write(
                out,
                table.columns().stream().map(Table.Column::heading).toList(),
                rows -> writeRows(columns, table.rows(), rows));
    }

    private static void writeRows(List<IntFunction<String>> columns, int count, Consumer<String[]> rows) {
        String[] cells = new String[columns.size()];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < cells.length; column++) {
                cells[column] = columns.get(column).apply(row);
            }
            rows.accept(cells);
        }
    }

    private static void write(OutputStream out, List<String> header, Consumer<Consumer<String[]>> body)
            throws IOException {
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8)) {
            csv.writeRecord(header.stream().map(Formulas::guard).toList());
            body.accept(csv::writeRecord);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
