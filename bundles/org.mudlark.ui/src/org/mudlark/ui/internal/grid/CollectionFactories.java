package org.mudlark.ui.internal.grid;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.nebula.widgets.nattable.NatTable;

/**
 * NatTable uses Eclipse Collections, whose API bundle looks for its implementation with the context class loader. In
 * OSGi it finds none, and NatTable then paints nothing. The search is made once, so it is made here with the right loader.
 */
final class CollectionFactories {
    private static final String PACKAGE = "org.eclipse.collections.";

    private CollectionFactories() {}

    static void load() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        ClassLoader natTable = NatTable.class.getClassLoader();
        try {
            thread.setContextClassLoader(Class.forName(PACKAGE + "impl.factory.primitive.IntLists", false, natTable)
                    .getClassLoader());
            for (String factory : List.of("Lists", "Maps", "Sets")) {
                Class.forName(PACKAGE + "api.factory." + factory, true, natTable);
            }
        } catch (ClassNotFoundException e) {
            ILog.of(CollectionFactories.class).info("This NatTable does not use Eclipse Collections", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
