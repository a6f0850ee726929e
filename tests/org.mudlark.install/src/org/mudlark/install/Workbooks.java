package org.mudlark.install;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Two rows of gamma ray in each of Excel's formats, whose readers need more libraries than any other part. */
final class Workbooks {
    private static final Map<String, String> XLSX_PARTS = Map.of(
            "[Content_Types].xml",
            """
            <Types><Override PartName="/xl/workbook.xml"
              ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>
            """,
            "xl/workbook.xml",
            """
            <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
              <sheets><sheet name="Logs" sheetId="1" r:id="r1"/></sheets>
            </workbook>
            """,
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
            """
            <worksheet><sheetData>
              <row r="1"><c r="A1" t="str"><v>DEPTH</v></c><c r="B1" t="str"><v>GR</v></c></row>
              <row r="2"><c r="A2"><v>1001</v></c><c r="B2"><v>81.5</v></c></row>
              <row r="3"><c r="A3"><v>1002</v></c><c r="B3"><v>82.5</v></c></row>
            </sheetData></worksheet>
            """);

    private Workbooks() {}

    /** Writes logs.xls and logs.xlsx. */
    static void writeIn(Path folder) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("logs.xlsx")))) {
            for (Map.Entry<String, String> part : XLSX_PARTS.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        try (var workbook = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("logs.xls"))) {
            Sheet sheet = workbook.createSheet("Logs");
            Row heading = sheet.createRow(0);
            heading.createCell(0).setCellValue("DEPTH");
            heading.createCell(1).setCellValue("GR");
            for (int i = 1; i <= 2; i++) {
                Row row = sheet.createRow(i);
                row.createCell(0).setCellValue(1000 + i);
                row.createCell(1).setCellValue(80.5 + i);
            }
            workbook.write(out);
        }
    }
}
