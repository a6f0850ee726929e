package org.mudlark.core.internal.field;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.WarningList;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Values;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Builds a well with a row at every unit of depth from 1000 to 1199, and a gamma ray of 50. */
final class SmallWell {
    final Well well;
    private final double[] depth =
            DoubleStream.iterate(1000, at -> at < 1200, at -> at + 1).toArray();
    private CurveSet set;

    SmallWell(String name, String unit) {
        well = Wells.well(name, unit);
        set = newSet("logs");
        curve("GR", "gAPI", at -> 50);
    }

    static List<Logs> logs(WarningList warnings, SmallWell... wells) {
        return Logs.of(
                Stream.of(wells).map(each -> each.well).toList(),
                Registry.installed().aliases(),
                warnings);
    }

    static List<Logs> logs(SmallWell... wells) {
        return logs(new WarningList(), wells);
    }

    SmallWell curve(String name, String unit, DoubleUnaryOperator value) {
        set.getCurves().removeIf(curve -> curve.getName().equals(name));
        set.getCurves()
                .add(Wells.curve(
                        name, unit, "", DoubleStream.of(depth).map(value).toArray()));
        return this;
    }

    /** The curves that follow are a run's. */
    SmallWell run(int number) {
        set = newSet("predict_" + number);
        set.setDerived(true);
        set.setRun(number);
        return this;
    }

    SmallWell top(String name, double at) {
        well.getTops().add(Wells.top(name, "", at));
        return this;
    }

    SmallWell datum(double metres) {
        well.setDatum(metres);
        return this;
    }

    SmallWell at(double x, double y) {
        well.setX(x);
        well.setY(y);
        return this;
    }

    /** Straight from the surface at 60 degrees, so that vertical depth is half of measured depth. */
    SmallWell slanted() {
        DeviationSurvey survey = ProjectFactory.eINSTANCE.createDeviationSurvey();
        survey.setDepth(Values.of(0, 2000));
        survey.setInclination(Values.of(60, 60));
        survey.setAzimuth(Values.of(0, 0));
        well.setDeviation(survey);
        return this;
    }

    private CurveSet newSet(String name) {
        CurveSet made = Wells.curveSet(name, Domain.DEPTH, Wells.curve("DEPT", well.getDepthUnit(), "", depth));
        well.getCurveSets().add(made);
        return made;
    }
}
