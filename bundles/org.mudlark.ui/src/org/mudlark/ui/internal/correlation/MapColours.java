package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.field.WellValues;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Runner;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Choice;

/** The two lists that say what colours the map: a curve and a zone, or a model and one of its targets. */
final class MapColours {
    /**
     * What the lists asked for.
     *
     * @param targets what the second list is to offer, if only a model's file tells
     */
    record Colours(Optional<WellValues> values, List<String> targets) {}

    private record Source(String label, String curve, Optional<StoredModel> model) {}

    private static final Source PLAIN = new Source("No colours", "", Optional.empty());

    private final Choice<Source> sources;
    private final Choice<String> parts;

    MapColours(Composite bar, Runnable changed) {
        sources = new Choice<>(bar, "Colour the wells by", 170, Source::label, source -> changed.run());
        parts = new Choice<>(bar, "Zone or target", 140, Function.identity(), part -> changed.run());
    }

    /** Fills the lists, and gives the work to do off the UI thread. */
    Function<Warnings, Colours> task(ProjectDocument document) {
        Project project = document.project();
        List<Source> all = new ArrayList<>(List.of(PLAIN));
        project.getModels()
                .forEach(model -> all.add(new Source("Error of " + model.getName(), "", Optional.of(model))));
        FieldCurves.in(project.getWells())
                .forEach(curve -> all.add(new Source("Mean " + FieldCurves.label(curve), curve, Optional.empty())));
        sources.offer(all);
        Source source = sources.selected().orElse(PLAIN);
        if (source.model.isPresent()) {
            return errorsOf(source.model.get(), parts.selected().orElse(""));
        }
        if (source.equals(PLAIN)) {
            parts.offer(List.of());
            return warnings -> new Colours(Optional.empty(), List.of());
        }
        parts.offer(
                Stream.concat(Stream.of(Zone.WHOLE_WELL.name()), new FieldZones(project.getWells()).names().stream())
                        .toList());
        String zone = parts.selected()
                .filter(name -> !name.equals(Zone.WHOLE_WELL.name()))
                .orElse("");
        Runner runner = document.runner();
        return warnings -> new Colours(
                Optional.of(WellValues.averages(runner.logs(Arguments.NONE, warnings), source.curve, zone)), List.of());
    }

    void shown(Colours colours) {
        if (!colours.targets.isEmpty()) {
            parts.offer(colours.targets);
        }
    }

    void clear() {
        sources.offer(List.of());
        parts.offer(List.of());
    }

    private static Function<Warnings, Colours> errorsOf(StoredModel model, String target) {
        StoredModel copy = EcoreUtil.copy(model);
        return warnings -> {
            Map<String, WellValues> errors =
                    WellValues.hiddenErrors(copy.getName(), Runner.read(copy).card());
            if (!copy.getStaleness().isEmpty()) {
                warnings.add(copy.getStaleness());
            }
            return new Colours(
                    Optional.of(errors.getOrDefault(
                            target, errors.values().iterator().next())),
                    List.copyOf(errors.keySet()));
        };
    }
}
