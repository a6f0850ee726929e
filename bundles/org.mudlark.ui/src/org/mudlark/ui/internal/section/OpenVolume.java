package org.mudlark.ui.internal.section;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.surveys.SurveyOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Runner;
import org.mudlark.core.seismic.SectionSource;
import org.mudlark.core.seismic.Sections;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Blob;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;

/** The volume and model that the view last asked for, kept open between requests. Jobs take turns with it. */
final class OpenVolume {
    /** What to open. The model is a copy, and its content tells one model from another. */
    record Source(
            String path, VolumeOptions options, Optional<Blob> model, List<Object> places, List<Picked> horizons) {

        /** The places stand for the wells, so that only an edit that moves one makes the file be opened again. */
        static Source of(Survey survey, Optional<Blob> model) {
            List<Well> wells = model.isPresent() ? List.of() : ((Project) survey.eContainer()).getWells();
            return new Source(
                    survey.getPath(),
                    SurveyOptions.of(survey),
                    model,
                    wells.stream()
                            .<Object>map(well -> Arrays.asList(
                                    well.getName(),
                                    well.getX(),
                                    well.getY(),
                                    well.getInline(),
                                    well.getCrossline(),
                                    well.getDatum(),
                                    well.getDeviation(),
                                    well.getTimeDepth(),
                                    well.getCurveSets().isEmpty()))
                            .toList(),
                    ((Project) survey.eContainer())
                            .getHorizons().stream().map(Picked::of).toList());
        }
    }

    /** A copy of a horizon. Its picks are never edited, so it is equal to another that has the same name and arrays. */
    record Picked(Horizon copy) {
        static Picked of(Horizon horizon) {
            return new Picked(EcoreUtil.copy(horizon));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Picked picked && EcoreUtil.equals(copy, picked.copy);
        }

        @Override
        public int hashCode() {
            return copy.getName().hashCode();
        }
    }

    private volatile Runner wells = Runner.of(List.of());

    private Optional<Source> source = Optional.empty();
    private Optional<Sections> sections = Optional.empty();

    synchronized <T> T use(Source wanted, Function<Sections, T> task) {
        if (!source.equals(Optional.of(wanted))) {
            close();
            sections = Optional.of(open(wanted));
            sections.get()
                    .showHorizons(wanted.horizons().stream().map(Picked::copy).toList());
            source = Optional.of(wanted);
        }
        return task.apply(sections.orElseThrow());
    }

    /** The wells to show without a model, from the next opening on. */
    void offer(Runner project) {
        wells = project;
    }

    synchronized void close() {
        sections.ifPresent(Sections::close);
        sections = Optional.empty();
        source = Optional.empty();
    }

    private Sections open(Source source) {
        Optional<TrainedModel> model = source.model().map(content -> TrainedModel.read(content.toArray(), "The model"));
        SectionSource method = Registry.installed().methods(SectionSource.class).stream()
                .filter(each -> model.map(each::applies).orElse(true))
                .findFirst()
                .orElseThrow(() -> new BadInputException("No installed method can show this model in a section."));
        Path volume = Path.of(source.path());
        return model.isPresent()
                ? method.open(model.get(), volume, source.options())
                : method.open(volume, source.options(), wells.logs(Arguments.NONE, Warnings.IGNORED));
    }
}
