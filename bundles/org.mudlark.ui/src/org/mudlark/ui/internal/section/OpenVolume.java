package org.mudlark.ui.internal.section;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.mudlark.core.Registry;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.seismic.SectionSource;
import org.mudlark.core.seismic.Sections;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Blob;

/** The volume and model that the view last asked for, kept open between requests. Jobs take turns with it. */
final class OpenVolume {
    /** What to open. The model is a copy, and its content tells one model from another. */
    record Source(String path, Optional<Blob> model) {}

    private Optional<Source> source = Optional.empty();
    private Optional<Sections> sections = Optional.empty();

    synchronized <T> T use(Source wanted, Function<Sections, T> task) {
        if (!source.equals(Optional.of(wanted))) {
            close();
            sections = Optional.of(open(wanted));
            source = Optional.of(wanted);
        }
        return task.apply(sections.orElseThrow());
    }

    synchronized void close() {
        sections.ifPresent(Sections::close);
        sections = Optional.empty();
        source = Optional.empty();
    }

    private static Sections open(Source source) {
        Optional<TrainedModel> model = source.model().map(content -> TrainedModel.read(content.toArray(), "The model"));
        SectionSource method = Registry.installed().methods(SectionSource.class).stream()
                .filter(each -> model.map(each::applies).orElse(true))
                .findFirst()
                .orElseThrow(() -> new BadInputException("No installed method can show this model in a section."));
        Path volume = Path.of(source.path());
        return model.isPresent() ? method.open(model.get(), volume) : method.open(volume);
    }
}
