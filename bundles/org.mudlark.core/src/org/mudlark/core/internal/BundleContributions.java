package org.mudlark.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** Reads contributions from the Eclipse extension registry. */
final class BundleContributions {
    private BundleContributions() {}

    static List<Contribution> to(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .map(BundleContributions::contribution)
                .toList();
    }

    private static Contribution contribution(IConfigurationElement element) {
        String plugin = element.getContributor().getName();
        return new Contribution(
                plugin,
                element.getName(),
                Arrays.stream(element.getAttributeNames())
                        .collect(Collectors.toMap(Function.identity(), element::getAttribute)),
                () -> element.createExecutableExtension("class"),
                path -> Platform.getBundle(plugin).getResource(path));
    }
}
