package org.mudlark.ui.internal.document;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Setting;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.widgets.Typed;

/** The names of the things in a project, and how they are renamed and deleted. */
public final class ProjectItems {
    private ProjectItems() {}

    public static String nameOf(EObject item) {
        if (item instanceof Project) {
            return OpenProjects.documentOf(item).map(ProjectDocument::name).orElse("Project");
        }
        if (item instanceof Run run) {
            return run.getNumber() + " " + run.getMethod();
        }
        return nameFeature(item).map(name -> (String) item.eGet(name)).orElse("");
    }

    public static boolean canRename(EObject item) {
        return nameFeature(item).isPresent();
    }

    /** The history is the record of what was done, and shrinks only by undo. */
    public static boolean canDelete(EObject item) {
        return !(item instanceof Project || item instanceof Run);
    }

    /** The well that something is, or is part of. */
    public static Optional<Well> wellOf(EObject item) {
        return item instanceof Well well
                ? Optional.of(well)
                : Optional.ofNullable(item.eContainer()).flatMap(ProjectItems::wellOf);
    }

    /** The number of a run, or of the run that added a curve set, a model or a survey; 0 for anything else. */
    public static int runOf(Object item) {
        if (item instanceof Run run) {
            return run.getNumber();
        }
        if (item instanceof CurveSet set) {
            return set.getRun();
        }
        return item instanceof StoredModel model ? model.getRun() : item instanceof Survey survey ? survey.getRun() : 0;
    }

    /** Sets the name, here and in the runs that refer to it. Call it inside a change. */
    public static void rename(EObject item, String text) {
        String name = Typed.required("A name", text);
        String old = nameOf(item);
        boolean mayRepeat = item instanceof Top || item instanceof LabelledInterval;
        for (EObject other : item.eContainer().eContents()) {
            if (!mayRepeat && other != item && other.eClass() == item.eClass() && isSame(item, nameOf(other), name)) {
                throw new UsageException("The name " + nameOf(other) + " is taken. Choose another.");
            }
        }
        CurveReferences.keepThrough(item, () -> item.eSet(nameFeature(item).orElseThrow(), name));
        if (item.eContainer() instanceof Project project && !(item instanceof Horizon)) {
            project.getHistory().forEach(run -> follow(run, item, old, name));
            project.getCorrelations()
                    .forEach(saved -> saved.getWells()
                            .replaceAll(well -> item instanceof Well && well.equals(old) ? name : well));
        }
    }

    private static void follow(Run run, EObject item, String old, String name) {
        if (item instanceof Well) {
            run.getWells().replaceAll(well -> well.equals(old) ? name : well);
            run.getBefore().stream()
                    .filter(state -> state.getWell().equals(old))
                    .forEach(state -> state.setWell(name));
        }
        Set<String> options = item instanceof Well
                ? Set.of(Selection.ONLY.name(), Selection.EXCEPT.name())
                : optionsNaming(run, item instanceof StoredModel ? ValueType.Subject.MODEL : ValueType.Subject.VOLUME);
        for (Setting setting : run.getSettings()) {
            if (options.contains(setting.getName()) && setting.getValue().equals(old)) {
                setting.setValue(name);
            }
        }
    }

    private static Set<String> optionsNaming(Run run, ValueType.Subject subject) {
        return Registry.installed().method(run.getMethod()).stream()
                .flatMap(method -> method.declaration().parameters().stream())
                .filter(parameter -> parameter.names(subject))
                .map(Parameter::name)
                .collect(Collectors.toSet());
    }

    private static boolean isSame(EObject item, String one, String other) {
        return item instanceof Well ? WellNames.key(one).equals(WellNames.key(other)) : one.equalsIgnoreCase(other);
    }

    private static Optional<EStructuralFeature> nameFeature(EObject item) {
        return Optional.ofNullable(
                item.eClass().getEStructuralFeature(item instanceof LabelledInterval ? "label" : "name"));
    }
}
