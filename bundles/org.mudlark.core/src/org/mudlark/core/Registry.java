package org.mudlark.core;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mudlark.core.format.Reader;
import org.mudlark.core.format.Writer;
import org.mudlark.core.internal.Contribution;
import org.mudlark.core.method.Method;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Aliases;

/**
 * The methods, formats, attributes and tables that plug-ins contribute. A class is loaded when first asked for. One
 * that cannot be loaded is left out and named in {@link #problems()}.
 */
public final class Registry {
    /** A contributed text file, with words that say where it is from. */
    public record TextFile(String source, String text) {}

    private static final Registry INSTALLED = new Registry(Contribution::to);
    private static final String METHODS = "methods";
    private static final String READERS = "readers";
    private static final String WRITERS = "writers";
    private static final String TABLES = "tables";

    private final Function<String, List<Contribution>> source;
    private final Map<String, List<Contribution>> points = new HashMap<>();
    private final Map<Contribution, Optional<Object>> instances = new IdentityHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();

    Registry(Function<String, List<Contribution>> source) {
        this.source = source;
    }

    public static Registry installed() {
        return INSTALLED;
    }

    /** The ids of the methods, without loading them. */
    public List<String> methodIds() {
        return contributions(METHODS).stream().map(Registry::idOf).toList();
    }

    public List<Method> methods() {
        return methodIds().stream().flatMap(id -> method(id).stream()).toList();
    }

    /** The method with this id, if it loads and its declaration can be had. */
    public Optional<Method> method(String id) {
        return contributions(METHODS).stream()
                .filter(contribution -> idOf(contribution).equals(id))
                .findFirst()
                .flatMap(contribution ->
                        instance(contribution, Method.class).filter(method -> declares(contribution, method)));
    }

    /** The methods of one type, such as the trainers. */
    public <T> List<T> methods(Class<T> type) {
        return contributions(METHODS).stream()
                .flatMap(contribution -> instance(contribution, Method.class).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The reader of this type for a file: by its extension, or else by its content. */
    public <T extends Reader> T reader(Class<T> type, Path file) {
        if (!Files.exists(file)) {
            throw BadInputException.in(file, "there is no such file. Check the name and the folder.");
        }
        if (Files.isDirectory(file)) {
            throw BadInputException.in(file, "this is a folder. Name a file in it.");
        }
        return readerByExtension(type, file)
                .or(() -> formats(Reader.class, type, contributions(READERS).stream())
                        .filter(reader -> reader.recognises(file))
                        .findFirst())
                .orElseThrow(() -> BadInputException.in(
                        file,
                        "this is not a kind of file that can be read here. The kinds are "
                                + Words.list(readerExtensions(type)) + "."));
    }

    /** The reader of this type that lists the file's extension. */
    public <T extends Reader> Optional<T> readerByExtension(Class<T> type, Path file) {
        return formats(Reader.class, type, listing(READERS, extensionOf(file))).findFirst();
    }

    /**
     * Every reader of this type, with Mudlark's own first.
     *
     * @since 0.2
     */
    public <T extends Reader> List<T> readers(Class<T> type) {
        return formats(Reader.class, type, contributions(READERS).stream()).toList();
    }

    public List<String> readerExtensions(Class<? extends Reader> type) {
        return extensions(READERS, Reader.class, type);
    }

    /** The writer of this type for a file extension, such as {@code las}. */
    public <T extends Writer> T writer(Class<T> type, String extension) {
        return formats(Writer.class, type, listing(WRITERS, extension.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new UsageException("'" + extension + "' is not a format that can be written here."
                        + " The formats are " + Words.list(writerExtensions(type)) + "."));
    }

    public List<String> writerExtensions(Class<? extends Writer> type) {
        return extensions(WRITERS, Writer.class, type);
    }

    /** The seismic attributes by id, in the order of their declaration. */
    public <T> Map<String, T> attributes(Class<T> type) {
        Map<String, T> attributes = new LinkedHashMap<>();
        for (Contribution contribution : contributions("attributes")) {
            instance(contribution, type).ifPresent(attribute -> attributes.put(idOf(contribution), attribute));
        }
        return attributes;
    }

    /** The built-in aliases, extended by those of plug-ins. */
    public Aliases aliases() {
        Aliases aliases = Aliases.standard();
        for (TextFile table : textFiles("aliases")) {
            try {
                aliases = aliases.extendedBy(table.text(), table.source());
            } catch (BadInputException e) {
                addProblem(e.getMessage());
            }
        }
        return aliases;
    }

    public List<TextFile> mineralTables() {
        return textFiles("minerals");
    }

    /** The names of the trained models that come with plug-ins. */
    public List<String> modelNames() {
        return elements("model").map(Registry::idOf).toList();
    }

    /** The file of a trained model that comes with a plug-in. */
    public Optional<byte[]> modelFile(String name) {
        return elements("model")
                .filter(model -> idOf(model).equals(name))
                .findFirst()
                .flatMap(this::file);
    }

    /** A sentence for each extension that has been found broken so far. */
    public synchronized List<String> problems() {
        return List.copyOf(problems);
    }

    /** The lower-case extension of a file name, looking past a final {@code .gz}. */
    public static String extensionOf(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private boolean declares(Contribution contribution, Method method) {
        try {
            String declared = method.declaration().id();
            if (declared.equals(idOf(contribution))) {
                return true;
            }
            leaveOut(contribution, "it declares the id '" + declared + "'");
        } catch (RuntimeException | LinkageError e) {
            leaveOut(contribution, e.toString());
        }
        return false;
    }

    private List<String> extensions(String point, Class<?> base, Class<?> type) {
        return contributions(point).stream()
                .filter(contribution ->
                        instance(contribution, base).filter(type::isInstance).isPresent())
                .flatMap(Registry::extensionsOf)
                .distinct()
                .toList();
    }

    private <T> Stream<T> formats(Class<?> base, Class<T> type, Stream<Contribution> candidates) {
        return candidates
                .flatMap(contribution -> instance(contribution, base).stream())
                .filter(type::isInstance)
                .map(type::cast);
    }

    private Stream<Contribution> listing(String point, String extension) {
        return contributions(point).stream()
                .filter(contribution -> extensionsOf(contribution).anyMatch(extension::equals));
    }

    private static Stream<String> extensionsOf(Contribution contribution) {
        return Arrays.stream(contribution
                        .attribute("extensions")
                        .toLowerCase(Locale.ROOT)
                        .split("[,\\s]+"))
                .filter(extension -> !extension.isEmpty());
    }

    private static String idOf(Contribution contribution) {
        return contribution.attribute("id");
    }

    private Stream<Contribution> elements(String name) {
        return contributions(TABLES).stream().filter(table -> table.element().equals(name));
    }

    private List<TextFile> textFiles(String element) {
        return elements(element)
                .flatMap(table ->
                        file(table)
                                .map(bytes -> new TextFile(table.label(), new String(bytes, StandardCharsets.UTF_8)))
                                .stream())
                .toList();
    }

    private Optional<byte[]> file(Contribution contribution) {
        try {
            return Optional.of(contribution.file());
        } catch (IOException e) {
            leaveOut(contribution, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Mudlark's own come first and keep their ids, so that what runs never depends on the order of installation. */
    private synchronized List<Contribution> contributions(String point) {
        return points.computeIfAbsent(point, key -> {
            List<Contribution> all = new ArrayList<>(source.apply(point));
            all.sort(Comparator.comparing((Contribution each) -> !each.plugin().matches("org\\.mudlark\\.(io|methods)"))
                    .thenComparing(Contribution::plugin));
            Set<String> ids = new LinkedHashSet<>();
            List<Contribution> kept = new ArrayList<>();
            for (Contribution contribution : all) {
                if (idOf(contribution).isEmpty() || ids.add(idOf(contribution))) {
                    kept.add(contribution);
                } else {
                    leaveOut(contribution, "another plug-in has that id");
                }
            }
            return kept;
        });
    }

    private synchronized <T> Optional<T> instance(Contribution contribution, Class<T> type) {
        Optional<Object> instance = instances.get(contribution);
        if (instance == null) {
            try {
                instance = Optional.of(type.cast(contribution.factory().call()));
            } catch (Exception | LinkageError e) {
                leaveOut(contribution, (e.getCause() == null ? e : e.getCause()).toString());
                instance = Optional.empty();
            }
            instances.put(contribution, instance);
        }
        return instance.map(type::cast);
    }

    private void leaveOut(Contribution contribution, String reason) {
        addProblem("The " + contribution.label() + " is broken and is left out: " + reason + ".");
    }

    private synchronized void addProblem(String sentence) {
        problems.add(sentence);
    }
}
