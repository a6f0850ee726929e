package org.mudlark.launcher.internal;

/**
 * Loads the Vector API. The usual way, {@code --add-modules}, makes the JVM warn about incubator modules on standard
 * error at every start, and no option turns that off. So the module is loaded as the JVM loads its own optional
 * modules, through a method that this jar's manifest makes accessible.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the module is there now. Without it the networks run on their plain kernels. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
