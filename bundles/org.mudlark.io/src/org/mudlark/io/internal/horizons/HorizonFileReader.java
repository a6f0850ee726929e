package org.mudlark.io.internal.horizons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.internal.surveys.HorizonSummary;
import org.mudlark.core.seismic.HorizonReader;
import org.mudlark.io.internal.text.Lines;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.io.internal.text.Unpacked;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;

/** Reads horizons as OpendTect, IESX, Charisma, OpenWorks, ZMAP, IRAP or plain columns. The content decides which. */
public final class HorizonFileReader implements HorizonReader {

    @Override
    public List<Horizon> read(Path file, Warnings warnings) {
        return read(new Picks(new Remarks(file)), warnings);
    }

    @Override
    public Record describe(Path file, ReadOptions options, Warnings warnings) {
        Picks picks = new Picks(new Remarks(file));
        List<Horizon> horizons = read(picks, warnings);
        return new HorizonSummary.OfFile(picks.format(), HorizonSummary.of(horizons));
    }

    @Override
    public boolean recognises(Path file) {
        Picks picks = new Picks(new Remarks(file));
        try {
            return isBinary(file) || isText(file, picks);
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static boolean isText(Path file, Picks picks) throws IOException {
        try (Lines lines = Lines.open(file, "", picks.remarks())) {
            String first = firstLine(lines);
            return ZmapGrid.starts(first)
                    || IrapGrid.starts(first)
                    || IesxPicks.starts(first)
                    || new PickColumns(lines, picks)
                            .start()
                            .filter(PickLayout::evident)
                            .isPresent();
        }
    }

    private static List<Horizon> read(Picks picks, Warnings warnings) {
        Path file = picks.remarks().file();
        try {
            if (isBinary(file)) {
                try (InputStream in = Unpacked.open(file)) {
                    IrapGrid.read(in, picks);
                }
            } else {
                readText(file, picks);
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        List<Horizon> horizons = picks.horizons();
        picks.remarks().reportTo(warnings);
        return horizons;
    }

    private static void readText(Path file, Picks picks) throws IOException {
        try (Lines lines = Lines.open(file, "", picks.remarks())) {
            String first = firstLine(lines);
            if (ZmapGrid.starts(first)) {
                ZmapGrid.read(lines, picks);
            } else if (IrapGrid.starts(first)) {
                IrapGrid.read(lines, picks);
            } else if (IesxPicks.starts(first)) {
                IesxPicks.read(lines, picks);
            } else {
                PickColumns columns = new PickColumns(lines, picks);
                Optional<PickLayout> layout = columns.start();
                if (layout.isPresent()) {
                    columns.read(layout.get());
                }
            }
        }
    }

    private static boolean isBinary(Path file) throws IOException {
        try (InputStream in = Unpacked.open(file)) {
            return IrapGrid.starts(in.readNBytes(Long.BYTES));
        }
    }

    /** The first that is neither blank nor a comment of ZMAP's kind. It stays to be read. */
    private static String firstLine(Lines lines) throws IOException {
        while (lines.next()) {
            if (!lines.text().matches("\\s*(!.*)?")) {
                lines.again();
                return lines.text();
            }
        }
        return "";
    }
}
