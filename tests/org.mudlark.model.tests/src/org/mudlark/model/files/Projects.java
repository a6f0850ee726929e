package org.mudlark.model.files;

import java.util.Arrays;
import java.util.Random;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Projects for the tests of their file. */
final class Projects {
    private Projects() {}

    /** One well with one curve. */
    static Project of(String wellName, double... values) {
        double[] depths = new double[values.length];
        Arrays.setAll(depths, row -> 1000 + row);
        CurveSet set = Wells.curveSet("logs", Domain.DEPTH, Wells.curve("DEPT", "m", "", depths));
        set.getCurves().add(Wells.curve("GR", "gAPI", "", values));
        Well well = Wells.well(wellName, "m");
        well.getCurveSets().add(set);
        Project project = ProjectFactory.eINSTANCE.createProject();
        project.getWells().add(well);
        return project;
    }

    static Curve curveOf(Project project) {
        return project.getWells().get(0).getCurveSets().get(0).getCurves().get(0);
    }

    /** Values that do not compress, and that a test can make again. */
    static double[] noise(long seed, int count) {
        return new Random(seed).doubles(count).toArray();
    }
}
