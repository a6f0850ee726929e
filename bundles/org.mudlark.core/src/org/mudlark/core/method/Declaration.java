package org.mudlark.core.method;

import java.util.ArrayList;
import java.util.List;
import org.mudlark.model.units.Meaning;

/**
 * All that is known of a method before it runs. Its subcommand, wizard page and reference are made from this.
 *
 * @param id the subcommand
 * @param title a few words for a menu
 * @param summary one sentence for a list of commands
 * @param description a paragraph for its help, or empty
 * @param example the words that follow the subcommand in a typical use
 * @param needs curves without which it cannot run
 * @param uses further curves that it takes where a well has them
 */
public record Declaration(
        String id,
        String title,
        String summary,
        String description,
        String example,
        boolean takesWells,
        Output output,
        List<Meaning> needs,
        List<Meaning> uses,
        List<Parameter<?>> parameters) {

    /** What the output option names. */
    public enum Output {
        /** A folder, in which the caller writes the curves and tables that the method returns. */
        CURVES,
        /** A file, to which the caller writes the model that the method returns. */
        MODEL,
        /** A folder, in which the method itself writes what is too large to return. */
        FILES
    }

    public Declaration {
        needs = List.copyOf(needs);
        uses = List.copyOf(uses);
        parameters = List.copyOf(parameters);
    }

    /** Starts the declaration of a method that takes wells and returns curves. */
    public static Builder of(String id, String title, String summary) {
        return new Builder(id, title, summary);
    }

    /** Collects the optional parts of a declaration. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final String summary;
        private final List<Parameter<?>> parameters = new ArrayList<>();
        private String description = "";
        private String example = "";
        private boolean takesWells = true;
        private Output output = Output.CURVES;
        private List<Meaning> needs = List.of();
        private List<Meaning> uses = List.of();

        private Builder(String id, String title, String summary) {
            this.id = id;
            this.title = title;
            this.summary = summary;
        }

        public Builder description(String paragraph) {
            description = paragraph;
            return this;
        }

        public Builder example(String words) {
            example = words;
            return this;
        }

        public Builder withoutWells() {
            takesWells = false;
            return this;
        }

        public Builder output(Output kind) {
            output = kind;
            return this;
        }

        public Builder needs(Meaning... meanings) {
            needs = List.of(meanings);
            return this;
        }

        public Builder uses(Meaning... meanings) {
            uses = List.of(meanings);
            return this;
        }

        public Builder parameters(Parameter<?>... more) {
            return parameters(List.of(more));
        }

        public Builder parameters(List<? extends Parameter<?>> more) {
            parameters.addAll(more);
            return this;
        }

        public Declaration build() {
            return new Declaration(
                    id, title, summary, description, example, takesWells, output, needs, uses, parameters);
        }
    }
}
