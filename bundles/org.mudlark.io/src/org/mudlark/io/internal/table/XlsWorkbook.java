package org.mudlark.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;

/** A workbook of Excel 97 to 2003. */
final class XlsWorkbook implements Workbook {
    static {
        // POI logs through Log4j, which otherwise prints an error of its own about having nowhere to log to.
        System.getProperties().putIfAbsent("log4j2.StatusLogger.level", "OFF");
    }

    private final HSSFWorkbook workbook;

    private XlsWorkbook(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static Workbook open(Path file) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            return new XlsWorkbook(new HSSFWorkbook(container.getRoot(), false));
        }
    }

    @Override
    public List<String> sheets() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .filter(sheet -> !workbook.isSheetHidden(sheet) && !workbook.isSheetVeryHidden(sheet))
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public void read(String sheet, Consumer<TableRow> rows) {
        for (Row row : workbook.getSheet(sheet)) {
            List<String> cells = new ArrayList<>();
            BitSet numbers = new BitSet();
            for (int column = 0; column < row.getLastCellNum(); column++) {
                Cell cell = row.getCell(column);
                numbers.set(column, cell != null && typeOf(cell) == CellType.NUMERIC);
                cells.add(cell == null ? "" : text(cell));
            }
            rows.accept(new TableRow(row.getRowNum() + 1, cells, false, numbers));
        }
    }

    private static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }

    private String text(Cell cell) {
        return switch (typeOf(cell)) {
            case NUMERIC ->
                Workbook.number(
                        cell.getNumericCellValue(),
                        Objects.toString(cell.getCellStyle().getDataFormatString(), ""),
                        workbook.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> Workbook.text(cell.getStringCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            default -> "";
        };
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
