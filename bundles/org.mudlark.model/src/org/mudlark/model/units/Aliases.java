package org.mudlark.model.units;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mudlark.model.BadInputException;

/** The names under which each meaning may appear. A table has lines such as {@code gr: GR, GRC, SGR}, best first. */
public final class Aliases {
    /** What exporters append to a mnemonic: a duplicate's number, a run, or the stage of editing. */
    private static final Pattern SUFFIX =
            Pattern.compile("(?:[:_.]\\d{1,2}|_(?:ED|EDIT|EDITED|COR|CORR|FINAL|MERGED|RAW|LOG|SPLICED|PREP))$");

    private static final int SUFFIXED_RANK = 10_000;
    private static final Aliases STANDARD = readStandard();

    /** A recognised name. Of two curves with one meaning, that of lower rank is preferred. */
    public record Match(Meaning meaning, int rank) {}

    private record Alias(String name, Meaning meaning) {}

    private final List<Alias> aliases;
    private final Map<String, Match> matches = new HashMap<>();

    private Aliases(List<Alias> aliases) {
        this.aliases = aliases;
        for (Alias alias : aliases) {
            matches.putIfAbsent(alias.name(), new Match(alias.meaning(), matches.size()));
        }
    }

    public static Aliases standard() {
        return STANDARD;
    }

    /** This table with another in front of it. The source is named in errors. */
    public Aliases extendedBy(String table, String source) {
        List<Alias> all = new ArrayList<>();
        List<String> lines = table.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String[] words = line.split("\\s*[:=,;\\t]\\s*");
            String place = source + ", line " + (i + 1);
            Meaning meaning = Meaning.parse(words[0])
                    .orElseThrow(() -> new BadInputException(
                            place + ": '" + words[0] + "' is not a meaning. Write lines such as 'gr: GRC, GR_EDTC'."));
            for (int word = 1; word < words.length; word++) {
                all.add(new Alias(plain(words[word]), meaning));
            }
        }
        all.addAll(aliases);
        return new Aliases(all);
    }

    public Optional<Match> match(String curveName) {
        String name = plain(curveName);
        return Optional.ofNullable(matches.get(name))
                .or(() -> Optional.ofNullable(matches.get(SUFFIX.matcher(name).replaceFirst("")))
                        .map(match -> new Match(match.meaning(), match.rank() + SUFFIXED_RANK)));
    }

    public Optional<Meaning> meaningOf(String curveName) {
        return match(curveName).map(Match::meaning);
    }

    /** The names for a meaning, best first. */
    public List<String> namesOf(Meaning meaning) {
        return aliases.stream()
                .filter(alias -> alias.meaning() == meaning)
                .map(Alias::name)
                .distinct()
                .toList();
    }

    private static String plain(String name) {
        return name.strip().toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    private static Aliases readStandard() {
        try (InputStream in = Aliases.class.getResourceAsStream("aliases.txt")) {
            return new Aliases(List.of())
                    .extendedBy(new String(in.readAllBytes(), StandardCharsets.UTF_8), "aliases.txt");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
