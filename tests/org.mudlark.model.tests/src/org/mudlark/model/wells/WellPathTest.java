package org.mudlark.model.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.mudlark.model.Values;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;

class WellPathTest {
    private static final double RADIUS = 500;
    private static final double QUARTER = RADIUS * Math.PI / 2;

    /** Vertical to 1,000 m, then a quarter circle to the east. */
    private final WellPath build = path(Values.of(1000, 1000 + QUARTER), Values.of(0, 90), Values.of(90, 90));

    @Test
    void followsTheArcBetweenStations() {
        WellPath.Offset third = build.at(1000 + QUARTER / 3);
        assertThat(third.down()).isCloseTo(1000 + RADIUS / 2, within(1e-9));
        assertThat(third.east()).isCloseTo(RADIUS * (1 - Math.sqrt(3) / 2), within(1e-9));
        assertThat(third.north()).isCloseTo(0, within(1e-9));
    }

    @Test
    void runsStraightAboveAndBelowTheSurvey() {
        assertThat(build.verticalDepth(400)).isEqualTo(400);
        assertThat(build.verticalDepth(1100 + QUARTER)).isCloseTo(1500, within(1e-9));
        assertThat(build.at(1100 + QUARTER).east()).isCloseTo(600, within(1e-9));
    }

    @Test
    void agreesWithTheRatioFactorFormula() {
        // From 15 degrees at N20E to 25 at N45E in 100 ft: the dogleg is 12.95 degrees and the ratio factor 1.00428.
        WellPath path = path(Values.of(0, 100), Values.of(15, 25), Values.of(20, 45));
        assertThat(path.at(100).down()).isCloseTo(94.01, within(0.01));
        assertThat(path.at(100).north()).isCloseTo(27.22, within(0.01));
        assertThat(path.at(100).east()).isCloseTo(19.45, within(0.01));
    }

    @Test
    void aWellWithoutASurveyIsVertical() {
        assertThat(WellPath.of(Wells.well("A", "m")).at(1234)).isEqualTo(new WellPath.Offset(0, 0, 1234));
    }

    private static WellPath path(Values depth, Values inclination, Values azimuth) {
        DeviationSurvey survey = ProjectFactory.eINSTANCE.createDeviationSurvey();
        survey.setDepth(depth);
        survey.setInclination(inclination);
        survey.setAzimuth(azimuth);
        Well well = Wells.well("A", "m");
        well.setDeviation(survey);
        return WellPath.of(well);
    }
}
