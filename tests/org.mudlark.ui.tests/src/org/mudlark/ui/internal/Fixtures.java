package org.mudlark.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.mudlark.core.Progress;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;

/** Wells and files for the tests. */
final class Fixtures {
    /** The depths of {@link #layered}, in m: wet sand, then wet limestone, then oil sand. */
    static final double TOP = 1000;

    static final double LIMESTONE = 1100;
    static final double OIL = 1200;
    static final double BASE = 1300;
    static final double STEP = 0.5;
    static final double A_RW = 0.05;

    private static Optional<Path> field = Optional.empty();

    private Fixtures() {}

    /** Clean rock by Wyllie's and Archie's equations, with m = n = 2 and a water saturation of 0.25 in the oil. */
    static Well layered(String name) {
        double[] depth =
                DoubleStream.iterate(TOP, at -> at < BASE, at -> at + STEP).toArray();
        DoubleUnaryOperator phi = at -> 0.18 + 0.1 * Math.sin(at / 3);
        DoublePredicate lime = at -> at >= LIMESTONE && at < OIL;
        BiFunction<Double, Double, DoubleUnaryOperator> mixed =
                (sand, calcite) -> at -> (1 - phi.applyAsDouble(at)) * (lime.test(at) ? calcite : sand);
        CurveSet set = Wells.curveSet("logs", Domain.DEPTH, Wells.curve("DEPT", "m", "", depth));
        set.getCurves()
                .addAll(List.of(
                        curve("GR", "gAPI", depth, at -> at < TOP + 5 ? 140 : 20),
                        curve(
                                "RT",
                                "ohm.m",
                                depth,
                                at -> A_RW / Math.pow(phi.applyAsDouble(at), 2) * (at < OIL ? 1 : 16)),
                        curve(
                                "RHOB",
                                "g/cc",
                                depth,
                                at -> mixed.apply(2.65, 2.71).applyAsDouble(at) + phi.applyAsDouble(at)),
                        curve(
                                "NPHI",
                                "v/v",
                                depth,
                                at -> mixed.apply(-0.035, 0.0).applyAsDouble(at) + phi.applyAsDouble(at)),
                        curve(
                                "DT",
                                "us/ft",
                                depth,
                                at -> mixed.apply(55.5, 47.5).applyAsDouble(at) + 189 * phi.applyAsDouble(at))));
        Well well = Wells.well(name, "m");
        well.getCurveSets().add(set);
        well.getTops()
                .addAll(List.of(
                        Wells.top("Wet", "", TOP), Wells.top("Lime", "", LIMESTONE), Wells.top("Pay", "", OIL)));
        return well;
    }

    /** Opens a new project of these wells, with the first in its editor. */
    static ProjectDocument open(Well... wells) {
        Project project = ProjectFactory.eINSTANCE.createProject();
        project.getWells().addAll(List.of(wells));
        ProjectDocument document = new ProjectDocument(project, Optional.empty(), "Test");
        OpenProjects.add(document);
        Editors.open(wells[0]);
        Screen.settle();
        return document;
    }

    static Optional<Curve> curve(Well well, String name) {
        return well.getCurveSets().stream()
                .flatMap(set -> set.getCurves().stream())
                .filter(curve -> curve.getName().equals(name))
                .findFirst();
    }

    static double valueAt(Well well, String name, double depth) {
        return curve(well, name).orElseThrow().getValues().get((int) ((depth - TOP) / STEP));
    }

    /** The folder of the synthetic field's files, which are made once. */
    static Path field() {
        if (field.isEmpty()) {
            Path folder = Preferences.stateFolder().resolve("field");
            Runner.of(List.of())
                    .run(
                            Request.of("synthetic-field", Arguments.NONE.with("step", "1"))
                                    .into(folder),
                            Progress.NONE);
            field = Optional.of(folder);
        }
        return field.orElseThrow();
    }

    static Curve curve(String name, String unit, double[] depth, DoubleUnaryOperator value) {
        return Wells.curve(name, unit, "", DoubleStream.of(depth).map(value).toArray());
    }
}
