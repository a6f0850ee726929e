package org.mudlark.core.figure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.project.CurveSet;

/**
 * The tracks of a log plot without their data, to be filled from any well by {@link WellPlots#of}. It is saved as text:
 *
 * <pre>
 * [Gamma ray]
 * gr: 0 to 150, green, graded
 * [Organic carbon] 1.5
 * TOC_PRED
 * </pre>
 */
public record Template(List<Column> tracks) {

    /** The ending of a template's file. */
    public static final String EXTENSION = "tracks";

    /** The four tracks that every petrophysicist expects. */
    public static final Template CONVENTIONAL = parse(List.of("gr+cali+bs", "rt+rmed+rshal+rxo", "rhob+nphi", "dt"));

    /** A track: its heading, which may be empty, its width relative to an ordinary track's, and its curves. */
    public record Column(String title, double width, List<Entry> curves) {
        public Column {
            curves = List.copyOf(curves);
        }

        public static Column of(Entry... curves) {
            return new Column("", 1, List.of(curves));
        }

        public Column withWidth(double newWidth) {
            return new Column(title, newWidth, curves);
        }
    }

    /**
     * A curve and its look. {@link Scale#AUTO} with {@link Colour#AUTO} asks for the customary look of its kind.
     *
     * @param curve the key of a meaning, such as {@code gr}, or else the name or address of a curve, or the name of samples or labels
     * @param classes names for the curve's codes; if there are any, it is drawn as a column
     */
    public record Entry(
            String curve, Scale scale, Colour colour, Pen pen, LogCurve.Fill fill, Map<Double, String> classes) {

        public Entry {
            classes = Map.copyOf(classes);
        }

        public Entry(String curve, Scale scale, Colour colour, Pen pen, LogCurve.Fill fill) {
            this(curve, scale, colour, pen, fill, Map.of());
        }

        /** The customary look for a meaning's key, and a plain line for any other name. */
        public static Entry of(String curve) {
            return Quantity.meaningOfKey(curve)
                    .map(CustomaryTracks::of)
                    .orElse(new Entry(curve, Scale.AUTO, Colour.AUTO, Pen.SOLID, LogCurve.Fill.NONE));
        }

        public Entry on(Scale newScale) {
            return new Entry(curve, newScale, colour, pen, fill, classes);
        }

        public Entry in(Colour newColour) {
            return new Entry(curve, scale, newColour, pen, fill, classes);
        }

        public Entry drawn(Pen newPen) {
            return new Entry(curve, scale, colour, newPen, fill, classes);
        }

        public Entry naming(double code, String name) {
            Map<Double, String> more = new HashMap<>(classes);
            more.put(code, name);
            return new Entry(curve, scale, colour, pen, fill, more);
        }

        public Entry filled(LogCurve.Fill newFill) {
            return new Entry(curve, scale, colour, pen, newFill, classes);
        }
    }

    public Template {
        tracks = List.copyOf(tracks);
    }

    /** From one word for each track, with a plus between curves that share it: {@code GR+CALI}. */
    public static Template parse(List<String> tracks) {
        return new Template(tracks.stream()
                .map(track -> Column.of(Stream.of(track.split("\\+"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(Entry::of)
                        .toArray(Entry[]::new)))
                .toList());
    }

    /** Reads the text of a template; the source is named in errors. */
    public static Template parse(String text, String source) {
        return TemplateText.parse(text, source);
    }

    public static Template read(Path file) {
        try {
            return parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8), file.toString());
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    public String text() {
        return TemplateText.format(this);
    }

    public void write(Path file) {
        AtomicFile.write(file, out -> out.write(text().getBytes(StandardCharsets.UTF_8)));
    }

    /** The curves of the template that a well lacks, and that its plot will go without. */
    public List<String> missingFrom(Logs logs) {
        return tracks.stream()
                .flatMap(track -> track.curves.stream())
                .map(Entry::curve)
                .distinct()
                .filter(curve ->
                        WellPlots.track(logs, Column.of(Entry.of(curve))).isEmpty())
                .toList();
    }

    /**
     * This template with an address for each bare name of one of a well's curves, so that no later run can take its place.
     *
     * @since 0.2
     */
    public Template pinnedTo(Logs logs) {
        return renaming(word -> Quantity.meaningOfKey(word).isPresent()
                        || !CurveAddress.parse(word).isBare()
                ? word
                : logs.curve(word)
                        .map(curve -> ((CurveSet) curve.eContainer()).isDerived()
                                ? CurveAddress.of(curve)
                                : CurveAddress.acrossWells(curve))
                        .map(CurveAddress::toString)
                        .orElse(word));
    }

    /**
     * The same tracks and looks, of other curves.
     *
     * @since 0.2
     */
    public Template renaming(UnaryOperator<String> curves) {
        return new Template(tracks.stream()
                .map(track -> new Column(
                        track.title,
                        track.width,
                        track.curves.stream()
                                .map(entry -> new Entry(
                                        curves.apply(entry.curve),
                                        entry.scale,
                                        entry.colour,
                                        entry.pen,
                                        entry.fill,
                                        entry.classes))
                                .toList()))
                .toList());
    }
}
