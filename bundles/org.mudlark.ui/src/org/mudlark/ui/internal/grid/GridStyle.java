package org.mudlark.ui.internal.grid;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.EditableRule;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.ConfigAttribute;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.TextDecorationEnum;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The colours, alignment and editors of a grid's cells. */
final class GridStyle extends ModernNatTableThemeConfiguration {
    private static final String NUMERIC = "numeric";
    private static final String CHOICE = "choice";

    private final Color faint;

    GridStyle(boolean dark) {
        faint = dark ? new Color(140, 145, 152) : new Color(132, 138, 146);
        Color ink = dark ? new Color(225, 228, 232) : new Color(30, 34, 40);
        Color paper = dark ? new Color(36, 38, 42) : new Color(255, 255, 255);
        Color header = dark ? new Color(52, 55, 60) : new Color(243, 245, 247);
        Color selected = dark ? new Color(44, 78, 112) : new Color(205, 226, 247);
        Color line = dark ? new Color(68, 72, 78) : new Color(222, 226, 230);
        Font font = JFaceResources.getDialogFont();
        Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);

        defaultBgColor = evenRowBgColor = oddRowBgColor = paper;
        defaultFgColor = defaultSelectionFgColor = selectionAnchorFgColor = selectionAnchorSelectionFgColor = ink;
        cHeaderFgColor = rHeaderFgColor = cHeaderSelectionFgColor = rHeaderSelectionFgColor = ink;
        cHeaderBgColor = rHeaderBgColor = cornerBgColor = header;
        defaultSelectionBgColor = selectionAnchorBgColor = selectionAnchorSelectionBgColor = selected;
        cHeaderSelectionBgColor = rHeaderSelectionBgColor = selected;
        cHeaderFullSelectionBgColor = rHeaderFullSelectionBgColor = selected;
        cHeaderFullSelectionFgColor = rHeaderFullSelectionFgColor = ink;
        defaultFont = defaultSelectionFont = selectionAnchorFont = rHeaderFont = rHeaderSelectionFont = font;
        cHeaderFont = cHeaderSelectionFont = bold;
        gridLineColor = line;
        defaultCellPainter =
                cHeaderCellPainter = rHeaderCellPainter = new PaddingDecorator(new TextPainter(), 0, 6, 0, 6);
    }

    /** Labels a cell by what its column holds. */
    static void label(LabelStack labels, GridContent.Heading heading) {
        if (heading.numeric()) {
            labels.addLabel(NUMERIC);
        }
        if (!heading.choices().isEmpty()) {
            labels.addLabel(CHOICE);
        }
    }

    /** Says what the labels mean. */
    void configure(IConfigRegistry registry, BiFunction<Integer, Integer, GridContent.Heading> kinds) {
        mark(registry, GridContent.Look.STRONG, CellStyleAttributes.FONT, cHeaderFont);
        mark(registry, GridContent.Look.FAINT, CellStyleAttributes.FOREGROUND_COLOR, faint);
        mark(registry, GridContent.Look.STRUCK, CellStyleAttributes.TEXT_DECORATION, TextDecorationEnum.STRIKETHROUGH);
        Style right = new Style();
        right.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, right, DisplayMode.NORMAL, NUMERIC);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true) {
            /** A faint value is not the cell's own, so there is nothing of it to edit. */
            @Override
            protected Control activateCell(Composite parent, Object value) {
                boolean inherited = labelStack.hasLabel(GridContent.Look.FAINT.name()) && !(value instanceof Character);
                return super.activateCell(parent, inherited ? "" : value);
            }
        });
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITOR,
                new ComboBoxCellEditor((column, row) -> kinds.apply(row, column).choices(), 12),
                DisplayMode.EDIT,
                CHOICE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, new EditableRule() {
            @Override
            public boolean isEditable(int column, int row) {
                return kinds.apply(row, column).editable();
            }
        });
    }

    private static <T> void mark(
            IConfigRegistry registry, GridContent.Look look, ConfigAttribute<T> attribute, T value) {
        Style style = new Style();
        style.setAttributeValue(attribute, value);
        for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, look.name());
        }
    }
}
