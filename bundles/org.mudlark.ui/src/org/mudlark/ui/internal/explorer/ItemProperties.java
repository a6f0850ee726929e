package org.mudlark.ui.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.ItemFields;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.grid.TextProperty;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** The fields of a thing in a project, for the Properties view. Each edit is a step that can be undone. */
record ItemProperties<T extends EObject>(T item, List<TextProperty<T>> fields) implements IPropertySource {

    static IPropertySource of(EObject item) {
        return switch (item.eClass().getClassifierID()) {
            case ProjectPackage.WELL -> new ItemProperties<>((Well) item, ItemFields.WELL);
            case ProjectPackage.CURVE_SET -> new ItemProperties<>((CurveSet) item, ItemFields.CURVE_SET);
            case ProjectPackage.CURVE -> new ItemProperties<>((Curve) item, ItemFields.CURVE);
            case ProjectPackage.TOP -> new ItemProperties<>((Top) item, ItemFields.TOP);
            case ProjectPackage.SURVEY -> new ItemProperties<>((Survey) item, ItemFields.SURVEY);
            case ProjectPackage.HORIZON -> new ItemProperties<>((Horizon) item, ItemFields.HORIZON);
            case ProjectPackage.STORED_MODEL -> new ItemProperties<>((StoredModel) item, ItemFields.MODEL);
            case ProjectPackage.RUN -> new ItemProperties<>((Run) item, ItemFields.RUN);
            case ProjectPackage.PROJECT ->
                new ItemProperties<>(
                        item,
                        List.of(TextProperty.fixed(
                                "File",
                                project -> OpenProjects.documentOf(project)
                                        .flatMap(ProjectDocument::path)
                                        .map(Path::toString)
                                        .orElse("Not saved yet"))));
            default -> new ItemProperties<>(item, List.of());
        };
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return IntStream.range(0, fields.size()).mapToObj(this::descriptor).toArray(IPropertyDescriptor[]::new);
    }

    /** The value of a choice is its position in the list. */
    @Override
    public Object getPropertyValue(Object id) {
        TextProperty<T> field = fields.get((Integer) id);
        String text = field.reader().apply(item);
        return field.heading().choices().isEmpty()
                ? text
                : field.heading().choices().indexOf(text);
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        TextProperty<T> field = fields.get((Integer) id);
        String text = value instanceof Integer position
                ? field.heading().choices().get(Math.max(0, position))
                : value.toString();
        String label = "Set " + field.name().toLowerCase(Locale.ROOT);
        // A dialog must wait until the cell's editor has closed.
        Work.onUiThread(() -> OpenProjects.documentOf(item)
                .ifPresent(document -> Problems.guard(
                        "The edit",
                        () -> document.change(label, () -> field.writer().accept(item, text)))));
    }

    @Override
    public Object getEditableValue() {
        return item;
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No property has a default to go back to.
    }

    private IPropertyDescriptor descriptor(int id) {
        GridContent.Heading heading = fields.get(id).heading();
        if (!heading.choices().isEmpty()) {
            return new ComboBoxPropertyDescriptor(
                    id, heading.text(), heading.choices().toArray(String[]::new));
        }
        return heading.editable()
                ? new TextPropertyDescriptor(id, heading.text())
                : new PropertyDescriptor(id, heading.text());
    }
}
