package org.mudlark.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.internal.FileNames;
import org.mudlark.core.run.Batch;
import org.mudlark.io.internal.json.JsonLogReader;
import org.mudlark.io.internal.text.Limits;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Well;

/** Reads the files in a zip archive, in all its folders, each by the reader of its own format. */
public final class ZipReader implements WellReader {
    private static final int NAMES_SHOWN = 5;

    @Override
    public WellFile read(Path file, Content content, ReadOptions options, Warnings warnings) {
        try (ZipFile zip = open(file)) {
            Limits.ARCHIVE_FILES.check(file, zip.size());
            Path folder = Files.createTempDirectory("mudlark");
            try {
                return new Unpacking(file, zip, folder, warnings).readAll(content, options);
            } finally {
                Files.deleteIfExists(folder);
            }
        } catch (ZipException e) {
            throw BadInputException.in(
                    file, "the archive is damaged or has a password (" + e.getMessage() + "). Unpack it first.");
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Windows writes names in the code page of DOS, without saying so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** Readers go over a file more than once, so each entry is put in a folder while it is read. */
    private static final class Unpacking {
        private final Path archive;
        private final ZipFile zip;
        private final Path folder;
        private final Warnings warnings;
        private final List<Well> wells = new ArrayList<>();
        private final List<WellFile.Finding> findings = new ArrayList<>();
        private final List<String> skipped = new ArrayList<>();
        private final List<String> failures = new ArrayList<>();
        private long unpacked;

        Unpacking(Path archive, ZipFile zip, Path folder, Warnings warnings) {
            this.archive = archive;
            this.zip = zip;
            this.folder = folder;
            this.warnings = warnings;
        }

        WellFile readAll(Content content, ReadOptions options) throws IOException {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !nameOf(entry).matches("[.~].*|"))
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList();
            for (ZipEntry entry : entries) {
                Path copy = folder.resolve(nameOf(entry).replaceAll("[^\\p{Alnum} ._+()#-]", "_"));
                Optional<WellReader> reader = readerOf(copy);
                if (reader.isEmpty()) {
                    skipped.add(entry.getName());
                    continue;
                }
                try {
                    unpack(entry, copy);
                    read(reader.get(), entry, copy, content, options);
                } finally {
                    Files.deleteIfExists(copy);
                }
            }
            if (wells.isEmpty()) {
                throw BadInputException.in(
                        archive,
                        ("the archive has no " + content.option()
                                        + " that can be read. Unpack it, and name the files.\n"
                                        + String.join("\n", failures))
                                .strip());
            }
            failures.forEach(failure -> warnings.add(failure + " It is left out."));
            if (!skipped.isEmpty()) {
                warnings.add(archive + ": passed over " + Words.list(skipped, NAMES_SHOWN) + ", as not "
                        + content.option() + ".");
            }
            return new WellFile(
                    "Zip archive", "", wells, findings.stream().distinct().toList());
        }

        private void read(WellReader reader, ZipEntry entry, Path copy, Content content, ReadOptions options) {
            boolean sideTable = content == Content.LOGS
                    && reader instanceof WellTableReader
                    && reader.guessContent(copy, options).orElse(content) != content;
            if (sideTable || reader instanceof JsonLogReader && !reader.recognises(copy)) {
                skipped.add(entry.getName());
                return;
            }
            String place = archive + "/" + entry.getName();
            try {
                WellFile found = reader.read(copy, content, options, new Warnings() {
                    @Override
                    public void add(String sentence) {
                        warnings.add(sentence.replace(copy.toString(), place));
                    }

                    @Override
                    public void note(String sentence) {
                        warnings.note(sentence.replace(copy.toString(), place));
                    }
                });
                found.wells().forEach(well -> nameAfter(copy, well, content));
                wells.addAll(found.wells());
                findings.addAll(found.findings());
            } catch (BadInputException e) {
                failures.add(String.valueOf(e.getMessage()).replace(copy.toString(), place));
            }
        }

        /** What would be named after a file is named after the entry, not the archive. */
        private static void nameAfter(Path entry, Well well, Content content) {
            if (well.getName().isBlank()
                    && (content == Content.LOGS || well.getUwi().isEmpty())) {
                well.setName(Batch.stemOf(entry));
            }
            FileNames.nameSets(well, entry);
        }

        /** The sizes that an archive declares are not trusted. */
        private void unpack(ZipEntry entry, Path copy) throws IOException {
            Limits.UNPACKED_SIZE.check(archive, unpacked + entry.getSize());
            try (InputStream in = zip.getInputStream(entry);
                    OutputStream out = Files.newOutputStream(copy)) {
                byte[] block = new byte[1 << 16];
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                    unpacked += count;
                    Limits.UNPACKED_SIZE.check(archive, unpacked);
                    out.write(block, 0, count);
                }
            }
        }

        /** An archive within the archive is not opened. */
        private static Optional<WellReader> readerOf(Path entry) {
            return Registry.extensionOf(entry).equals("json")
                    ? Optional.of(new JsonLogReader())
                    : Registry.installed()
                            .readerByExtension(WellReader.class, entry)
                            .filter(reader -> !(reader instanceof ZipReader));
        }

        private static String nameOf(ZipEntry entry) {
            return entry.getName().replaceFirst("(?s).*[/\\\\]", "");
        }
    }
}
