package org.mudlark.model.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.mudlark.model.BadInputException;

/**
 * The zip container of projects and models. Its first entry, {@code format}, names the kind of file and its version.
 * Entries are read into memory by name, checked and bounded, and never unpacked to disk.
 */
public final class Archive implements AutoCloseable {
    /** A kind of file, and the newest version of it that this release reads and writes. */
    public record Format(String noun, int version) {
        private String stamp() {
            return "mudlark " + noun + " " + version + "\n";
        }

        public BadInputException damaged(String source, String detail) {
            return new BadInputException(source + " is damaged or incomplete, or is not a Mudlark " + noun + " ("
                    + detail + "). Copy it again, or restore it from a backup.");
        }

        /** Accepts the content of a {@code format} entry of this kind and of this or an earlier version. */
        public void check(String source, byte[] stamp) {
            Matcher matcher = STAMP.matcher(new String(stamp, StandardCharsets.UTF_8));
            if (!matcher.matches()) {
                throw damaged(source, "it has no format version");
            }
            if (!matcher.group(1).equals(noun)) {
                throw new BadInputException(source + " is a Mudlark " + matcher.group(1) + ", not a " + noun + ".");
            }
            if (Integer.parseInt(matcher.group(2)) > version) {
                throw new BadInputException(
                        source + " was written by a newer Mudlark: its format version is " + matcher.group(2)
                                + " and this release reads up to " + version + ". Update Mudlark to open it.");
            }
        }
    }

    /** The name of the entry that says what the file is. */
    public static final String FORMAT_ENTRY = "format";

    private static final Pattern STAMP = Pattern.compile("mudlark ([a-z]+) (\\d{1,6})\\s*");
    private static final int STAMP_LIMIT = 100;

    private final Path file;
    private final Format format;
    private final ZipFile zip;

    private Archive(Path file, Format format, ZipFile zip) {
        this.file = file;
        this.format = format;
        this.zip = zip;
    }

    public static Archive open(Path file, Format format) {
        if (Files.isDirectory(file)) {
            throw BadInputException.in(file, "this is a folder, not a Mudlark " + format.noun() + ".");
        }
        Archive archive;
        try {
            archive = new Archive(file, format, new ZipFile(file.toFile()));
        } catch (ZipException | EOFException e) {
            throw format.damaged(file.toString(), "it is not a whole zip file");
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
        try {
            format.check(file.toString(), archive.read(FORMAT_ENTRY, STAMP_LIMIT));
            return archive;
        } catch (BadInputException e) {
            archive.close();
            throw e;
        }
    }

    /** Starts an archive on a stream. Add entries with {@link #put}. */
    public static ZipOutputStream create(OutputStream out, Format format) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        put(zip, FORMAT_ENTRY, format.stamp().getBytes(StandardCharsets.UTF_8));
        return zip;
    }

    /** Adds an entry with a fixed date, so that equal content gives an equal file. */
    public static void put(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }

    public boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    /** The bytes of an entry, which must be there, intact and no longer than the limit. */
    public byte[] read(String name, int limit) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw format.damaged(file.toString(), "it has no entry '" + name + "'");
        }
        if (entry.getSize() < 0 || entry.getSize() > limit) {
            throw format.damaged(file.toString(), "entry '" + name + "' unpacks to more than " + limit + " bytes");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw format.damaged(file.toString(), "entry '" + name + "' fails its checksum");
            }
            return bytes;
        } catch (IOException e) {
            throw format.damaged(file.toString(), "entry '" + name + "' cannot be unpacked");
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
