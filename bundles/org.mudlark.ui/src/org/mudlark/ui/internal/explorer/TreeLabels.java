package org.mudlark.ui.internal.explorer;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Image;
import org.mudlark.core.Words;
import org.mudlark.core.run.Freshness;
import org.mudlark.core.run.History;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.model.project.Top;
import org.mudlark.ui.internal.document.FreshnessCheck;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.ProjectItems;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.Problems;

/** The words and icon of each node, with a remark in grey. */
final class TreeLabels extends StyledCellLabelProvider implements ILabelProvider {
    @Override
    public void update(ViewerCell cell) {
        Object node = cell.getElement();
        StyledString text = new StyledString(getText(node));
        Optional<Freshness> doubt = doubtOn(node);
        doubt.ifPresent(known -> text.append("  " + known.state().mark(), StyledString.DECORATIONS_STYLER));
        // After "stale", the size of a folder would read as the number of stale runs.
        text.append(
                "  " + (node instanceof Folder && doubt.isPresent() ? "" : remarkOn(node)),
                StyledString.QUALIFIER_STYLER);
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
        cell.setImage(getImage(node));
    }

    @Override
    public @Nullable String getToolTipText(Object node) {
        return doubtOn(node)
                .map(doubt -> Problems.literal(doubt.sentence().replace(". ", ".\n")))
                .orElse(null);
    }

    @Override
    public String getText(Object node) {
        if (node instanceof Folder folder) {
            return folder.title();
        }
        if (node instanceof DeviationSurvey || node instanceof TimeDepthTable) {
            return node instanceof DeviationSurvey ? "Deviation" : "Time and depth";
        }
        boolean dirty = OpenProjects.documents().stream().anyMatch(open -> open.project() == node && open.isDirty());
        return (dirty ? "*" : "") + ProjectItems.nameOf((EObject) node);
    }

    @Override
    public Image getImage(Object node) {
        if (doubtOn(node)
                .filter(doubt -> doubt.state() == Freshness.State.STALE)
                .isPresent()) {
            return Icon.WARNING.image();
        }
        if (node instanceof Folder folder) {
            return folder.icon().image();
        }
        Icon icon = switch (((EObject) node).eClass().getClassifierID()) {
            case ProjectPackage.PROJECT -> Icon.PROJECT;
            case ProjectPackage.WELL -> Icon.WELL;
            case ProjectPackage.CURVE_SET -> ((CurveSet) node).isDerived() ? Icon.RUN : Icon.CURVES;
            case ProjectPackage.TOP, ProjectPackage.HORIZON -> Icon.TOP;
            case ProjectPackage.SAVED_CORRELATION -> Icon.CORRELATION;
            case ProjectPackage.SURVEY -> Icon.SEISMIC;
            case ProjectPackage.STORED_MODEL -> Icon.MODEL;
            case ProjectPackage.RUN ->
                History.isComputed((Run) node)
                        ? Icon.RUN
                        : ((Run) node).getMethod().equals(History.IMPORT) ? Icon.IMPORT : Icon.LABEL;
            default -> Icon.CURVE;
        };
        return icon.image();
    }

    /** On a run, or on the run that made a curve set, a model or a volume. The history shows its first stale run's. */
    private static Optional<Freshness> doubtOn(Object node) {
        Optional<FreshnessCheck> check =
                OpenProjects.documentOf(NodeActions.itemOf(node)).map(ProjectDocument::freshness);
        if (node instanceof Folder folder && folder.list() == ProjectPackage.Literals.PROJECT__HISTORY) {
            return folder.items().stream()
                    .flatMap(run -> doubtOn(run).stream())
                    .filter(doubt -> doubt.state() == Freshness.State.STALE)
                    .findFirst();
        }
        return check.flatMap(known -> known.doubtOn(ProjectItems.runOf(node)));
    }

    private static String remarkOn(Object node) {
        if (node instanceof Folder folder) {
            return Integer.toString(folder.items().size());
        }
        if (node instanceof Curve curve) {
            return curve.getUnit();
        }
        if (node instanceof Top top) {
            return Words.number(top.getDepth(), 6);
        }
        if (node instanceof Run run) {
            if (run.getMethod().equals(History.EDIT)) {
                return FieldNames.in(run.getVerdict());
            }
            Optional<Freshness> doubt = doubtOn(run).filter(known -> known.state() != Freshness.State.UNKNOWN);
            if (doubt.isPresent()) {
                return doubt.get().reasons().get(0);
            }
            return run.getWells().size() == 1
                    ? run.getWells().get(0)
                    : run.getWells().isEmpty() ? "" : Words.count(run.getWells().size(), "well");
        }
        if (node instanceof Horizon horizon) {
            return Words.count(horizon.getZ().size(), "pick");
        }
        if (node instanceof DeviationSurvey survey) {
            return Words.count(survey.getDepth().size(), "station");
        }
        return node instanceof TimeDepthTable table
                ? Words.count(table.getDepth().size(), "pair")
                : "";
    }
}
