import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.mudlark.core.Progress;
import org.mudlark.core.demo.Demo;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Runner;
import org.mudlark.model.Warnings;
import org.mudlark.plot.Picture;
import org.mudlark.plot.View;

/** Runs the demonstration in a scratch folder, and paints the README's pictures from its results. */
public final class Pictures {

    private static final double WIDTH = 1100;
    private static final double DENSITY = 1.25;

    private static final String TRACKS = """
            []
            gr
            cali
            []
            rt
            []
            rhob
            nphi
            [] 0.7
            LITHOLOGY
            [] 1.3
            TOC_PRED
            [] 1.3
            CLAY_PRED
            [] 1.3
            GRAIN_DENSITY_PRED: 2.3 to 2.8
            []
            PHIE
            """;

    public static void main(String[] arguments) throws IOException {
        Path images = Path.of(arguments[1]);
        Demo demo = Demo.run(
                Path.of(arguments[0]), Demo.Effort.FULL, Runtime.getRuntime().availableProcessors(), Progress.NONE);
        write(blindWell(demo), 700, images.resolve("log-plot.png"));
        write(crossplots(demo), 620, images.resolve("crossplots.png"));
        write(confidence(demo), 640, images.resolve("confidence.png"));
    }

    private static LogPlot blindWell(Demo demo) {
        Logs logs = new Runner(OpenProject.open(demo.project()).project())
                .logs(Arguments.NONE.with("only", "M-8"), Warnings.IGNORED)
                .get(0);
        return WellPlots.of(logs, Template.parse(TRACKS, "The picture's template"))
                .titled("Synthetic well M-8, which the mudstone model never saw")
                .between(1600, 2240);
    }

    private static ChartGrid crossplots(Demo demo) {
        return new ChartGrid(
                "Minerals and water saturation in a synthetic well",
                "",
                Stream.of("minerals", "pickett")
                        .map(method -> first(demo, method, Chart.class))
                        .toList());
    }

    private static Section confidence(Demo demo) {
        Section whole = first(demo, "predict-seismic", Section.class);
        List<Section.Panel> panels = whole.panels().subList(0, 4);
        return new Section("Porosity from synthetic seismic", "", whole.x(), whole.y(), panels, whole.wells());
    }

    private static <T extends Figure> T first(Demo demo, String method, Class<T> kind) {
        return demo.outcomes().stream()
                .filter(outcome -> outcome.declaration().id().equals(method))
                .flatMap(outcome -> outcome.result().figures().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Drops the lowest bits of each colour, which halves the files and keeps the repository small. */
    private static void write(Figure figure, double height, Path file) throws IOException {
        BufferedImage image =
                Picture.paint(figure, View.of(WIDTH, height).atDensity(DENSITY)).image();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.setAll(pixels, i -> pixels[i] | 0x070307);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
        System.out.println("Wrote " + file);
    }
}
