package org.mudlark.numerics.petrophysics;

/** The resistivity of salt water, in ohm.m. Temperatures are in degrees Fahrenheit, as in the charts. */
public final class Brine {

    private static final double CHART_TEMPERATURE = 75;

    private Brine() {}

    /** Arps: the resistivity at another temperature. */
    public static double atTemperature(double resistivity, double from, double to) {
        return resistivity * (from + 6.77) / (to + 6.77);
    }

    /**
     * Formation water's resistivity at formation temperature, by Bateman and Konen's fit to the SP charts. NaN if the
     * filtrate is saltier than the charts go.
     *
     * @param staticSp the deflection of a thick, clean, wet bed from the shale line, in mV
     * @param filtrate the mud filtrate's resistivity at {@code filtrateTemperature}
     */
    public static double fromSp(double staticSp, double filtrate, double filtrateTemperature, double temperature) {
        double rmf = atTemperature(filtrate, filtrateTemperature, CHART_TEMPERATURE);
        double rmfe = rmf > 0.1 ? 0.85 * rmf : (146 * rmf - 5) / (337 * rmf + 77);
        double rwe = rmfe * Math.pow(10, staticSp / (61 + 0.133 * temperature));
        double rw = rwe > 0.12 ? Math.pow(10, 0.69 * rwe - 0.24) - 0.58 : (77 * rwe + 5) / (146 - 337 * rwe);
        return rmfe > 0 ? atTemperature(rw, CHART_TEMPERATURE, temperature) : Double.NaN;
    }
}
