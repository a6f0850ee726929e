package org.mudlark.io.internal.las;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.io.internal.table.DepthHeading;
import org.mudlark.io.internal.table.Numeral;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Mnemonics;
import org.mudlark.io.internal.text.Nulls;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.io.internal.text.WellNumbers;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/** What the header of a LAS file says about the well: its name, position and elevations. */
public final class WellHeader {
    private static final Pattern POSITION =
            Pattern.compile("X\\s*[=:]\\s*(-?[\\d.]+)\\D{1,8}?Y\\s*[=:]\\s*(-?[\\d.]+)");

    private static final List<Fact> FACTS = List.of(
            new Fact("X", "", "Easting", Well::getX),
            new Fact("Y", "", "Northing", Well::getY),
            new Fact("INLINE", "", "Seismic inline", Well::getInline),
            new Fact("XLINE", "", "Seismic crossline", Well::getCrossline),
            new Fact("EREF", "m", "Elevation of the depth reference", Well::getDatum),
            new Fact("EGL", "m", "Elevation of the ground", Well::getGroundLevel),
            new Fact("WD", "m", "Water depth", Well::getWaterDepth));

    private record Fact(String mnemonic, String unit, String description, ToDoubleFunction<Well> value) {}

    private final LasFile file;
    private final String depthUnit;
    private final Remarks remarks;

    private WellHeader(LasFile file, String depthUnit, Remarks remarks) {
        this.remarks = remarks;
        this.file = file;
        this.depthUnit = depthUnit;
    }

    static Well toWell(LasFile file, String depthUnit, Remarks remarks) {
        String name = file.find("WELL")
                .or(() -> file.find("WN"))
                .map(HeaderLine::value)
                .orElse("");
        Well well = Wells.well(name, depthUnit);
        well.setNotes(file.notes.toString().stripTrailing());
        for (LasFile.Entry entry : file.entries) {
            if (entry.line().description().startsWith(HeaderText.CODE)) {
                continue;
            }
            HeaderLine line = entry.line();
            well.getHeader()
                    .add(entry(entry.section(), line.mnemonic(), line.unit(), line.value(), line.description()));
        }
        well.setUwi(Wells.uwiInHeader(well));
        String api = file.value("API");
        if (WellNumbers.couldIdentify(api) && !Mnemonics.key(api).equals(Mnemonics.key(well.getUwi()))) {
            well.getOtherNames().add(api);
        }
        WellHeader header = new WellHeader(file, depthUnit, remarks);
        header.position(well);
        header.elevations(well);
        return well;
    }

    public static HeaderEntry entry(String section, String mnemonic, String unit, String value, String description) {
        HeaderEntry entry = ProjectFactory.eINSTANCE.createHeaderEntry();
        entry.setSection(section);
        entry.setMnemonic(mnemonic);
        entry.setUnit(unit);
        entry.setValue(value);
        entry.setDescription(description);
        return entry;
    }

    /** A well from header lines of any format that uses the mnemonics of LAS. */
    public static Well toWell(List<HeaderEntry> entries, String depthUnit, Remarks remarks) {
        LasFile header = new LasFile();
        for (HeaderEntry entry : entries) {
            HeaderLine line =
                    new HeaderLine(entry.getMnemonic(), entry.getUnit(), entry.getValue(), entry.getDescription());
            header.entries.add(new LasFile.Entry(entry.getSection(), line, ""));
        }
        return toWell(header, depthUnit, remarks);
    }

    /** Lines for what the well knows and its header does not say, as after a wells table was merged into it. */
    static List<HeaderLine> factsBeyondHeader(Well well) {
        Well said = toWell(well.getHeader(), well.getDepthUnit(), new Remarks(Path.of("")));
        List<HeaderLine> lines = new ArrayList<>();
        for (Fact fact : FACTS) {
            double value = fact.value().applyAsDouble(well);
            if (Double.isFinite(value) && value != fact.value().applyAsDouble(said)) {
                lines.add(new HeaderLine(fact.mnemonic(), fact.unit(), Decimals.format(value), fact.description()));
            }
        }
        if (!well.getUwi().isEmpty() && !well.getUwi().equals(said.getUwi())) {
            lines.add(new HeaderLine("UWI", "", well.getUwi(), "Unique well identifier"));
        }
        if (!well.getRegion().equals(said.getRegion())) {
            lines.add(new HeaderLine("REGION", "", well.getRegion(), "Region"));
        }
        return lines;
    }

    private void position(Well well) {
        well.setX(number("X", "XCOORD", "XWELL", "X_LOC", "XLOC", "EAST", "EASTING")
                .map(this::value)
                .orElse(Double.NaN));
        well.setY(number("Y", "YCOORD", "YWELL", "Y_LOC", "YLOC", "NORTH", "NORTHING")
                .map(this::value)
                .orElse(Double.NaN));
        Matcher location = POSITION.matcher(file.value("LOC"));
        if (Double.isNaN(well.getX()) && location.find()) {
            well.setX(Decimals.parse(location.group(1)));
            well.setY(Decimals.parse(location.group(2)));
        }
        well.setInline(number("INLINE").map(this::value).orElse(Double.NaN));
        well.setCrossline(number("XLINE", "CROSSLINE").map(this::value).orElse(Double.NaN));
        well.setRegion(file.value("REGION"));
    }

    /** Exporters write 0 for an elevation that they do not know, and the sea floor as ground below sea level. */
    private void elevations(Well well) {
        double datum = metres("EREF", "EKB", "KB", "EDF", "DF", "ERT", "ELZ");
        if (Double.isNaN(datum) && file.value("PDAT").matches("(?i)MSL|.*SEA LEVEL")) {
            datum = metres("APD", "APDAT");
        }
        well.setDatum(datum);
        double ground = metres("EGL", "GL");
        double water = Math.abs(metres("WD", "WDEP", "WATD", "WDMS", "WATER_DEPTH"));
        boolean seaFloor = ground < 0 && datum > 0;
        well.setWaterDepth(Double.isNaN(water) && seaFloor ? -ground : water);
        well.setGroundLevel(seaFloor ? Double.NaN : ground);
    }

    private double metres(String... mnemonics) {
        return number(mnemonics)
                .map(line -> value(line) * Wells.depthFactor(unitOf(line), "m"))
                .orElse(Double.NaN);
    }

    /** The unit in its field or after its value, or else that of the depths. */
    private String unitOf(HeaderLine line) {
        DepthHeading said =
                DepthHeading.of(line.value().replaceFirst("^[-+\\d., ]*", "").replace("'", "ft"), line.unit());
        if (said.lengthUnit().isEmpty() && !said.isUnderstood()) {
            remarks.add("the unit of " + line.mnemonic()
                    + " is not known, and is taken to be that of the depths. Write M or FT.");
        }
        return said.lengthUnit().map(Unit::symbol).orElse(depthUnit);
    }

    /** The comma of 1,850 parts thousands, unless the file's other numbers have decimal commas. */
    private double value(HeaderLine line) {
        Optional<Numeral> found = Numeral.of(line.value().replaceFirst("(?<=[\\d.]) ?(?![eE][-+\\d])[\\p{L}(].*", ""));
        if (found.isEmpty() || !line.value().contains(",") || !found.get().isAmbiguous()) {
            return found.map(number -> number.needsComma() ? number.withComma() : number.withPoint())
                    .orElse(Double.NaN);
        }
        boolean commas = Stream.of("VERS", "NULL", "STRT", "STOP", "STEP")
                .flatMap(mnemonic -> Numeral.of(file.value(mnemonic)).stream())
                .anyMatch(Numeral::needsComma);
        double value = commas ? found.get().withComma() : found.get().withPoint();
        remarks.add(line.mnemonic() + " " + line.value() + " can be read in two ways, and is read as "
                + Decimals.format(value) + ".");
        return value;
    }

    private Optional<HeaderLine> number(String... mnemonics) {
        for (String mnemonic : mnemonics) {
            Optional<HeaderLine> line = file.find(mnemonic);
            double value = line.map(this::value).orElse(0.0);
            if (!Double.isNaN(value) && value != 0 && !Nulls.isSentinel(value)) {
                return line;
            }
        }
        return Optional.empty();
    }
}
