package org.mudlark.core.format;

/** What a file says about wells: their logs, or one of the side tables. */
public enum Content {
    LOGS("logs", "Logs."),
    SAMPLES("samples", "Laboratory samples: well, depth (or top and base), kind, and a column per measurement."),
    TOPS("tops", "Tops: well, depth, and a name or a column per level (group, formation)."),
    LABELS("labels", "Labelled intervals: well, top, base, and a column per kind of label."),
    WELLS("wells", "Well headers: well, X, Y, inline, crossline, datum, water depth, region."),
    TIME_DEPTH("time-depth", "Time-depth pairs: well, depth, and one-way or two-way time."),
    DEVIATION("deviation", "Deviation surveys: well, measured depth, inclination, azimuth.");

    private final String option;
    private final String help;

    Content(String option, String help) {
        this.option = option;
        this.help = help;
    }

    /** The name of the command-line option that gives such a file. */
    public String option() {
        return option;
    }

    public String help() {
        return help;
    }
}
