package org.mudlark.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.mudlark.core.internal.Contribution;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;

class RegistryTest {
    private record Named(String id) implements Method {
        @Override
        public Declaration declaration() {
            return Declaration.of(id, "Title", "Summary.").build();
        }

        @Override
        public Result run(RunContext context) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aBrokenExtensionIsNamedAndStopsNoOther() {
        Registry registry = registry(
                method("a.missing", "missing", () -> {
                    throw new NoClassDefFoundError("a/Missing");
                }),
                method("b.wrong", "wrong-type", () -> "a string"),
                method("c.misnamed", "misnamed", () -> new Named("other")),
                method("d.sound", "sound", () -> new Named("sound")));

        assertThat(registry.methods()).containsExactly(new Named("sound"));
        assertThat(registry.problems()).hasSize(3);
        assertThat(registry.problems().get(0)).contains("method 'missing' of plug-in a.missing", "a/Missing");
    }

    @Test
    void aPlugInCannotTakeABuiltInId() {
        Registry registry = registry(
                method("a.stranger", "seal", () -> "never loaded"),
                method("org.mudlark.methods", "seal", () -> new Named("seal")));

        assertThat(registry.method("seal")).contains(new Named("seal"));
        assertThat(registry.problems()).singleElement().asString().contains("a.stranger", "has that id");
    }

    private static Registry registry(Contribution... methods) {
        return new Registry(point -> point.equals("methods") ? List.of(methods) : List.of());
    }

    private static Contribution method(String plugin, String id, Callable<Object> factory) {
        return new Contribution(plugin, "method", Map.of("id", id), factory, path -> null);
    }
}
