package org.mudlark.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** A page of the manual, which the build copies from {@code docs}. Its name is its file's, without the ending. */
public record ManualPage(String name, String markdown) {

    private static final String FOLDER = "manual";
    private static final String REFERENCE = "commands";

    /** The pages to start with, and those that are for programmers. The rest stand between, by title. */
    private static final List<String> FIRST = List.of("workbench", "tutorial");

    private static final List<String> LAST =
            List.of(REFERENCE, "extending", "architecture", "contributing", "reference-data");

    /** In the order of the list of contents. */
    public static List<ManualPage> all() {
        return FrameworkUtil.getBundle(ManualPage.class)
                .adapt(BundleWiring.class)
                .listResources(FOLDER, "*.md", BundleWiring.LISTRESOURCES_LOCAL)
                .stream()
                .map(path -> path.substring(FOLDER.length() + 1))
                .map(file -> new ManualPage(file.replaceFirst("\\.md$", ""), read(file)))
                .sorted(Comparator.comparingInt(ManualPage::rank).thenComparing(ManualPage::title))
                .toList();
    }

    /**
     * Where a method is explained: on the page of its name or its last word, or the one that opens with its command, or else that runs
     * it most often. A method that no page knows has the section on wizards.
     */
    public static String addressOf(String method, List<ManualPage> pages) {
        Pattern command = Pattern.compile("mudlark " + Pattern.quote(method) + "(?![\\w-])");
        return pages.stream()
                .filter(page -> page.rank() == 0
                        && (page.name.equals(method)
                                || command.matcher(page.markdown).find()))
                .max(Comparator.comparing((ManualPage page) -> ("-" + method).endsWith("-" + page.name))
                        .thenComparing(page -> page.opensWith(command))
                        .thenComparingLong(
                                page -> command.matcher(page.markdown).results().count()))
                .map(ManualPage::name)
                .or(() -> pages.stream()
                        .filter(page -> page.name.equals(REFERENCE)
                                && page.markdown.lines().anyMatch(("## " + method)::equals))
                        .map(page -> REFERENCE + "#" + method)
                        .findAny())
                .orElse("workbench#train-and-predict");
    }

    /** A file beside the pages, such as {@code images/workbench.png}. */
    static Optional<URL> urlOf(String file) {
        return Optional.ofNullable(ManualPage.class.getResource("/" + FOLDER + "/" + file));
    }

    private static String read(String file) {
        try (InputStream stream = urlOf(file).orElseThrow().openStream()) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String title() {
        return markdown.lines().findFirst().orElse(name).replaceAll("^#+ *|`", "");
    }

    boolean mentions(String words) {
        return markdown.replaceAll("\\s+", " ").toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }

    private boolean opensWith(Pattern command) {
        int first = markdown.indexOf("mudlark ");
        return first >= 0
                && command.matcher(markdown).region(first, markdown.length()).lookingAt();
    }

    private int rank() {
        return FIRST.contains(name) ? FIRST.indexOf(name) - FIRST.size() : LAST.indexOf(name) + 1;
    }
}
