package org.mudlark.core;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mudlark.model.Warnings;

/** Collects warnings in order, each once, from any thread. One that holds for many wells names them together. */
public final class WarningList implements Warnings {
    private static final int WELLS_NAMED = 4;

    private final Map<String, Set<String>> wellsBySentence = new LinkedHashMap<>();

    @Override
    public synchronized void add(String sentence) {
        wellsBySentence.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    @Override
    public synchronized void add(String well, String sentence) {
        wellsBySentence.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(well);
    }

    public synchronized List<String> sentences() {
        return wellsBySentence.entrySet().stream()
                .map(entry -> prefix(entry.getValue()) + entry.getKey())
                .toList();
    }

    private static String prefix(Set<String> wells) {
        return wells.isEmpty() ? "" : (wells.size() == 1 ? "Well " : "Wells ") + Words.list(wells, WELLS_NAMED) + ": ";
    }
}
