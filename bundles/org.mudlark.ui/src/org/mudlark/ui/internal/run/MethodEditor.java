package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.Set;
import org.mudlark.core.internal.preparation.FormulaMethod;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.method.Arguments;
import org.mudlark.model.project.Well;

/** An editor that stands in for a method's wizard. Its id ends with the method's. */
public interface MethodEditor {
    /** The methods that have one. */
    Set<String> METHODS = Set.of(FormulaMethod.ID, PreparedCurves.METHOD);

    /**
     * Shows these wells and values.
     *
     * @param wells none for those that it has, and one for the well to preview
     * @param recalled whether the values are only those of the method's last run, and were not asked for
     */
    void take(Arguments arguments, List<Well> wells, boolean recalled);
}
