package org.mudlark.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mudlark.core.method.Arguments.Argument;

/**
 * What made a result. It holds no time, so that the same run gives the same files.
 *
 * @param parameters every parameter that had a value, defaults included
 * @param inputs the files, as the user named them
 */
public record Provenance(String method, String version, List<Argument> parameters, List<String> inputs) {
    public Provenance {
        parameters = List.copyOf(parameters);
        inputs = List.copyOf(inputs);
    }

    /** A few lines for the header of a file or the foot of a report. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("Made by Mudlark " + version + ", method " + method + "."));
        if (!parameters.isEmpty()) {
            lines.add(parameters.stream()
                    .map(parameter -> parameter.name() + "=" + parameter.value())
                    .collect(Collectors.joining(", ", "Parameters: ", "")));
        }
        if (!inputs.isEmpty()) {
            lines.add("Inputs: " + String.join(", ", inputs));
        }
        return lines;
    }
}
