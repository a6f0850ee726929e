package org.mudlark.io.internal.dlis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.io.internal.las.WellHeader;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.io.internal.text.WellNumbers;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/** What stands between two file headers: as a rule one pass of one tool string, with its origin, parameters and frames. */
final class LogicalFile {
    /** The attributes of an origin, and the lines of a log header that say the same. */
    private static final List<List<String>> ORIGIN = List.of(
            List.of("WELL-NAME", "WELL", "Well"),
            List.of("FIELD-NAME", "FLD", "Field"),
            List.of("COMPANY", "COMP", "Company"),
            List.of("PRODUCER-NAME", "SRVC", "Service company"));

    private final FrameChoice choice;
    private final Remarks remarks;
    private final Map<String, ObjectSet.Item> channels = new HashMap<>();
    private final Map<String, ObjectSet.Item> declared = new HashMap<>();
    private final Map<String, Optional<DlisFrame>> frames = new LinkedHashMap<>();
    private final List<HeaderEntry> header = new ArrayList<>();
    private boolean hasOrigin;

    LogicalFile(FrameChoice choice, Remarks remarks) {
        this.choice = choice;
        this.remarks = remarks;
    }

    /** Takes in a set if it is of a type that is used, and returns how many objects that was. */
    int add(ObjectSet set) {
        if (!set.type().matches("CHANNEL|FRAME|PARAMETER|ORIGIN")) {
            return 0;
        }
        List<ObjectSet.Item> items = set.items();
        for (ObjectSet.Item item : items) {
            switch (set.type()) {
                case "CHANNEL" -> channels.put(item.name(), item);
                case "FRAME" -> declared.put(item.name(), item);
                case "PARAMETER" -> addParameter(item);
                default -> addOrigin(item);
            }
        }
        return items.size();
    }

    /** Reads a record of frame data, and returns how many values were kept. */
    long addRows(ByteBuffer in) {
        return frames.computeIfAbsent(RepresentationCode.OBNAME.text(in), this::frame)
                .map(frame -> frame.read(in))
                .orElse(0L);
    }

    List<HeaderEntry> header() {
        return header;
    }

    String wellName() {
        return header.stream()
                .filter(entry -> entry.getMnemonic().matches("WELL|WN"))
                .map(HeaderEntry::getValue)
                .findFirst()
                .orElse("");
    }

    Stream<String> arrayNames() {
        return frames.values().stream().flatMap(Optional::stream).flatMap(DlisFrame::arrayNames);
    }

    List<CurveSet> sets() {
        boolean metric = header.stream()
                .filter(entry -> entry.getMnemonic().matches("TDD|TDL|TD|EKB|EDF|APD|BLI|TLI"))
                .flatMap(entry -> Wells.lengthUnit(entry.getUnit()).stream())
                .anyMatch(Unit.METRE::equals);
        List<CurveSet> sets = new ArrayList<>();
        frames.values().stream()
                .flatMap(Optional::stream)
                .forEach(frame -> frame.toSet(metric ? Unit.METRE : Unit.FOOT, remarks)
                        .ifPresentOrElse(sets::add, () -> remarks.note("frames that hold no log are passed over.")));
        return sets;
    }

    private Optional<DlisFrame> frame(String name) {
        ObjectSet.Item item = declared.get(name);
        List<String> members = item == null ? List.of() : item.get("CHANNELS").values();
        boolean described = members.stream()
                .allMatch(member -> channels.containsKey(member)
                        && !channels.get(member).text("REPRESENTATION-CODE").isEmpty());
        if (item == null || members.isEmpty() || !described) {
            remarks.add("the rows of frame " + Remarks.quote(name.split(" ", 3)[2])
                    + " are left out: its description or that of a channel is missing or encrypted.");
            return Optional.empty();
        }
        return choice.nameIfWanted(item.identifier()).map(chosen -> {
            List<FrameChannel> own = new ArrayList<>();
            for (String member : members) {
                ObjectSet.Item channel = channels.get(member);
                own.add(new FrameChannel(channel, own.isEmpty() || choice.wantsChannel(channel.identifier())));
            }
            return new DlisFrame(chosen, item.text("INDEX-TYPE"), own);
        });
    }

    /** The first origin defines the logical file. Others tell where copied data came from. */
    private void addOrigin(ObjectSet.Item origin) {
        if (!hasOrigin) {
            ORIGIN.forEach(line -> addEntry("Well", line.get(1), "", origin.text(line.get(0)), line.get(2)));
            String id = origin.text("WELL-ID");
            if (WellNumbers.couldIdentify(id) && !id.equals(origin.text("WELL-NAME"))) {
                addEntry("Well", "UWI", "", id, "Unique well identifier");
            }
        }
        hasOrigin = true;
    }

    /** A parameter that changes by zone has several values, which are kept as a list and so never taken for one number. */
    private void addParameter(ObjectSet.Item parameter) {
        ObjectSet.Attribute values = parameter.get("VALUES");
        String text = String.join("; ", values.values().stream().distinct().toList());
        addEntry("Parameter", parameter.identifier(), values.unit(), text, parameter.description());
    }

    private void addEntry(String section, String mnemonic, String unit, String value, String description) {
        if (!value.isEmpty()) {
            header.add(WellHeader.entry(section, mnemonic, unit, value.replaceAll("\\s", " "), description));
        }
    }
}
