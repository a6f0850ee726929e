package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.well.CurveStyleDialog;
import org.mudlark.ui.internal.well.TemplateLibrary;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Problems;

/** The menus that change the one template of a correlation's wells. */
record CorrelationTracks(ProjectDocument document, SavedCorrelation saved) {

    /** The items that do not depend on where the mouse is. */
    void fillGeneral(IMenuManager menu) {
        menu.add(curveMenu("Add a T&rack", entry -> edit(columns -> columns.add(Template.Column.of(entry)))));
        MenuManager templates = new MenuManager("Te&mplate");
        templates.add(Forms.action("&Automatic Tracks", () -> save("")));
        templates.add(Forms.action("&Gamma Ray", () -> save(Template.parse(List.of("gr")))));
        templates.add(Forms.action("Gamma Ray and &Resistivity", () -> save(Template.parse(List.of("gr", "rt")))));
        templates.add(Forms.action("&Conventional Logs", () -> save(Template.CONVENTIONAL)));
        templates.add(new Separator());
        TemplateLibrary.kept()
                .forEach(name ->
                        templates.add(Forms.action(Problems.literal(name), () -> save(TemplateLibrary.kept(name)))));
        menu.add(templates);
    }

    /** The items that change one of the template's tracks, in every well. */
    void fillFor(IMenuManager menu, Template.Column column) {
        int index = template().tracks().indexOf(column);
        if (index < 0) {
            return;
        }
        for (Template.Entry entry : column.curves()) {
            String name = FieldCurves.label(entry.curve());
            menu.add(Forms.action(
                    "Scale and Look of " + Problems.literal(name) + "…",
                    () -> CurveStyleDialog.ask(
                            name,
                            entry,
                            restyled -> editCurves(index, curves -> curves.set(curves.indexOf(entry), restyled)))));
        }
        MenuManager track = new MenuManager("T&his Track");
        track.add(curveMenu("Add a Curve", entry -> editCurves(index, curves -> curves.add(entry))));
        if (index > 0) {
            track.add(Forms.action("Move Left", () -> edit(columns -> Collections.swap(columns, index, index - 1))));
        }
        if (template().tracks().size() > 1) {
            track.add(Forms.action("Remove", () -> edit(columns -> columns.remove(index))));
        }
        menu.add(track);
    }

    Template template() {
        return Correlation.templateOf(saved.getTemplate(), Correlations.wellsOf(saved));
    }

    private MenuManager curveMenu(String title, Consumer<Template.Entry> chosen) {
        List<Well> wells = Correlations.wellsOf(saved);
        List<String> words = Stream.of(
                        Correlation.predictionsIn(wells), FieldCurves.in(wells), OfferedNames.labelKinds(wells))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return Forms.longMenu(title, words, FieldCurves::label, word -> chosen.accept(Template.Entry.of(word)));
    }

    private void editCurves(int index, Consumer<List<Template.Entry>> change) {
        edit(columns -> columns.set(index, TemplateLibrary.edited(columns.get(index), change)));
    }

    private void edit(Consumer<List<Template.Column>> change) {
        List<Template.Column> columns = new ArrayList<>(template().tracks());
        change.accept(columns);
        save(new Template(columns));
    }

    private void save(Template template) {
        save(template.text());
    }

    private void save(String text) {
        document.change("Change tracks", () -> saved.setTemplate(text));
    }
}
