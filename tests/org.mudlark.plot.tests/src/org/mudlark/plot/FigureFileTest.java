package org.mudlark.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.model.BadInputException;
import org.w3c.dom.Document;

/** Files are read back with other people's parsers. */
class FigureFileTest {

    @TempDir
    Path folder;

    @Test
    void namesStayTextInSvg() throws Exception {
        for (Figure figure : Examples.all("<b>&\"\u0001")) {
            FigureFile.write(figure, View.of(figure).atDensity(0.5), folder.resolve("figure.svg"));
            Document svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("figure.svg").toFile());
            assertThat(svg.getElementsByTagName("b").getLength()).isZero();
            assertThat(svg.getElementsByTagName("text").item(0).getTextContent())
                    .startsWith("<b>&\"");
        }
    }

    @Test
    void namesStayTextInPdfEvenIfTheFontLacksALetter() throws IOException {
        FigureFile.write(Examples.pickett("<b>& (Øst) Δφ Юг 井"), folder.resolve("figure.PDF"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("figure.PDF").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("<b>& (Øst) Δφ Юг ?");
        }
    }

    @Test
    void aHundredMetresAtOneToFiveHundredMeasureTwentyCentimetres() throws IOException {
        assertThat(millimetresBetween("m", 500, "1100", "1200")).isCloseTo(200, within(0.05));
    }

    @Test
    void aHundredFeetAtOneTo240MeasureFiveInches() throws IOException {
        assertThat(millimetresBetween("ft", 240, "1100", "1200")).isCloseTo(127, within(0.05));
    }

    @Test
    void aLongLogContinuesOnPagesThatReadersAccept() throws IOException {
        LogPlot plot = log("m").between(0, 5000);
        FigureFile.writeToScale(plot, View.of(plot), 500, folder.resolve("log.pdf"));
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("log.pdf").toFile())) {
            assertThat(pdf.getPages())
                    .hasSize(3)
                    .allSatisfy(
                            page -> assertThat(page.getMediaBox().getHeight()).isLessThan(200 * 72));
        }
    }

    @Test
    void theSameFigureGivesTheSameBytes() throws IOException {
        for (String format : FigureFile.FORMATS) {
            FigureFile.write(Examples.pickett("A"), folder.resolve("one." + format));
            FigureFile.write(Examples.pickett("A"), folder.resolve("two." + format));
            assertThat(Files.mismatch(folder.resolve("one." + format), folder.resolve("two." + format)))
                    .as(format)
                    .isEqualTo(-1);
        }
    }

    @Test
    void whatCannotBeDoneIsRefusedWithItsCure() {
        assertThatThrownBy(() -> FigureFile.write(log("m"), folder.resolve("log.jpg")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".png, .svg or .pdf");
        assertThatThrownBy(() -> FigureFile.writeToScale(log("ms"), View.of(300, 300), 500, folder.resolve("log.pdf")))
                .hasMessageContaining("are in ms");
        assertThatThrownBy(() -> FigureFile.writeToScale(log("m"), View.of(300, 300), 0.01, folder.resolve("log.pdf")))
                .hasMessageContaining("too long");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noDisplayAndNoInstalledFontsAreNeeded() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.txt",
                "-cp",
                System.getProperty("java.class.path"),
                WriteEachFormat.class.getName());
        builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
        builder.environment().remove("DISPLAY");
        Process process = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue())
                .as(Files.readString(folder.resolve("log.txt")))
                .isZero();
        assertThat(ImageIO.read(folder.resolve("figure.png").toFile()).getWidth())
                .isEqualTo(600);
        assertThat(Files.readAllLines(folder.resolve("classes.txt")).stream()
                        .filter(line -> line.contains("FontManager")))
                .isEmpty();
    }

    /** Run in a process of its own. */
    static final class WriteEachFormat {
        public static void main(String[] arguments) {
            FigureFile.FORMATS.forEach(
                    format -> FigureFile.write(Examples.logPlot("A"), View.of(600, 600), Path.of("figure." + format)));
        }
    }

    private static LogPlot log(String unit) {
        return LogPlot.of("Well", unit)
                .with(Track.of(
                        "",
                        LogCurve.of("GR", "", Examples.series(301, i -> 1000 + i), Examples.series(301, i -> i % 50))));
    }

    private double millimetresBetween(String unit, double scale, String upper, String lower) throws IOException {
        FigureFile.writeToScale(log(unit), View.of(400, 400), scale, folder.resolve("log.pdf"));
        Map<String, Float> heights = new HashMap<>();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("log.pdf").toFile())) {
            new PDFTextStripper() {
                @Override
                protected void writeString(String text, List<TextPosition> letters) {
                    heights.put(text, letters.get(0).getY());
                }
            }.getText(pdf);
        }
        return (heights.get(lower) - heights.get(upper)) * 25.4 / 72;
    }
}
