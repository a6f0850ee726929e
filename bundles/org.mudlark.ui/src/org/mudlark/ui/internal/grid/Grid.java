package org.mudlark.ui.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditBindings;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.CellSelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;

/** A table of any length. The workbench's Copy, Paste and Select All call the public methods of those names. */
public final class Grid extends NatTable {
    private static final int ROWS_MEASURED = 60;
    private static final int WIDEST_COLUMN = 700;
    private static final int PADDING = 22;

    static {
        CollectionFactories.load();
    }

    private GridContent cells = GridContent.NONE;
    private List<GridContent.Heading> headings = List.of();
    private final DataLayer body = new DataLayer(new Body());
    private final SelectionLayer selection = new SelectionLayer(body);
    private final DataLayer numbers;

    public Grid(Composite parent) {
        super(parent, false);
        ViewportLayer viewport = new ViewportLayer(selection);
        IDataProvider top = new DefaultColumnHeaderDataProvider(new String[0]) {
            @Override
            public int getColumnCount() {
                return headings.size();
            }

            @Override
            public Object getDataValue(int column, int row) {
                return column < headings.size() ? headings.get(column).text() : "";
            }
        };
        IDataProvider side = new DefaultRowHeaderDataProvider(body.getDataProvider()) {
            @Override
            public Object getDataValue(int column, int row) {
                return row < cells.rows() ? cells.rowName(row) : "";
            }
        };
        DataLayer names = new DataLayer(top);
        numbers = new DataLayer(side);
        ColumnHeaderLayer columnHeader = new ColumnHeaderLayer(names, viewport, selection);
        RowHeaderLayer rowHeader = new RowHeaderLayer(numbers, viewport, selection);
        CornerLayer corner =
                new CornerLayer(new DataLayer(new DefaultCornerDataProvider(top, side)), rowHeader, columnHeader);
        GridLayer grid = new GridLayer(viewport, columnHeader, rowHeader, corner, false);
        grid.addConfiguration(new DefaultEditConfiguration());
        grid.addConfiguration(new DefaultEditBindings());
        setLayer(grid);
        names.setConfigLabelAccumulator((labels, column, row) -> {
            if (column < headings.size()) {
                GridStyle.label(labels, headings.get(column));
            }
        });
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (column < headings.size() && row < cells.rows()) {
                GridStyle.label(labels, kindOf(row, column));
                labels.addLabel(cells.look(row, column).name());
            }
        });
        addConfiguration(new DefaultNatTableStyleConfiguration());
        configure();
        GridStyle style = new GridStyle(Forms.isDark(parent));
        setTheme(style);
        setBackground(style.defaultBgColor);
        style.configure(getConfigRegistry(), this::kindOf);
        int rowHeight = extents(List.of("Xg")).y + 7;
        List.of(body, names, numbers).forEach(layer -> layer.setDefaultRowHeight(rowHeight));
        getUiBindingRegistry()
                .registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (table, key) -> delete());
        Forms.menu(this, this::fillMenu);
        // Scroll bars that hide would leave no sign that there is more.
        setScrollbarsMode(SWT.NONE);
        if (parent.getLayout() instanceof GridLayout) {
            Forms.fill(this);
        }
    }

    /** Shows other cells. While the columns stay the same, so do their widths and the selection. */
    public void show(GridContent newCells) {
        boolean sameColumns = headings.equals(newCells.headings());
        cells = newCells;
        headings = newCells.headings();
        for (int column = 0; column < headings.size(); column++) {
            int width = fittingWidth(column);
            if (!sameColumns || width > body.getConfiguredColumnWidthByPosition(column)) {
                body.setColumnWidthByPosition(column, width, false);
            }
        }
        numbers.setDefaultColumnWidth(extents(IntStream.range(Math.max(0, cells.rows() - ROWS_MEASURED), cells.rows())
                                .mapToObj(cells::rowName)
                                .toList())
                        .x
                + PADDING);
        PositionCoordinate anchor = new PositionCoordinate(selection.getSelectionAnchor());
        refresh();
        if (sameColumns && anchor.rowPosition >= 0 && anchor.rowPosition < cells.rows()) {
            select(anchor.rowPosition, anchor.columnPosition);
        }
    }

    /** As {@link #show}, but quick and without disturbing an edit, if the rows and columns are the same. */
    public void update(GridContent newCells) {
        if (newCells.rows() == cells.rows() && headings.equals(newCells.headings())) {
            cells = newCells;
            redraw();
        } else {
            show(newCells);
        }
    }

    /** Moves the selection along its row, unless it is in the column already. */
    public void selectColumn(int column) {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        if (anchor.columnPosition != column) {
            select(Math.max(0, anchor.rowPosition), column);
        }
    }

    /** Calls back with the row and the column of each cell that becomes selected. */
    public void onSelect(BiConsumer<Integer, Integer> action) {
        selection.addLayerListener(event -> {
            PositionCoordinate anchor = selection.getSelectionAnchor();
            if (event instanceof CellSelectionEvent
                    && anchor.rowPosition >= 0
                    && anchor.rowPosition < cells.rows()
                    && anchor.columnPosition < headings.size()) {
                action.accept(anchor.rowPosition, anchor.columnPosition);
            }
        });
    }

    public GridContent cells() {
        return cells;
    }

    /** Selects a cell and scrolls to it. */
    public void select(int row, int column) {
        doCommand(new SelectCellCommand(selection, column, row, false, false));
    }

    /** Calls back with the row that is double-clicked. */
    public void onOpen(IntConsumer action) {
        getUiBindingRegistry()
                .registerDoubleClickBinding(
                        MouseEventMatcher.bodyLeftClick(SWT.NONE),
                        (table, click) -> action.accept(getRowIndexByPosition(getRowPositionByY(click.y))));
    }

    public void selectAll() {
        selection.selectAll();
    }

    /** Copies the selection; whole columns get their headings. */
    public void copy() {
        List<Integer> columns =
                IntStream.of(selection.getSelectedColumnPositions()).boxed().toList();
        List<Integer> rows = selectedRows();
        List<List<String>> block = new ArrayList<>();
        if (rows.size() == cells.rows() && rows.size() > 1) {
            block.add(
                    columns.stream().map(column -> headings.get(column).text()).toList());
        }
        char mark = Typed.decimalMark();
        for (int row : rows) {
            block.add(columns.stream()
                    .map(column -> cells.text(row, column)
                            .replace('.', headings.get(column).numeric() ? mark : '.'))
                    .toList());
        }
        Forms.copy(getDisplay(), ClipboardCells.write(block));
    }

    /** Pastes at the top left of the selection. A first line that repeats the headings is passed over. */
    public void paste() {
        List<List<String>> block = ClipboardCells.read(Forms.pasted(getDisplay()));
        if (block.isEmpty() || selection.getSelectedRowCount() == 0) {
            return;
        }
        int column = selection.getSelectedColumnPositions()[0];
        boolean headed = block.size() > 1
                && block.get(0).get(0).equalsIgnoreCase(headings.get(column).text());
        write(selectedRows().get(0), column, headed ? block.subList(1, block.size()) : block);
    }

    /** Removes the selected rows if they are selected whole, and otherwise empties the selected cells. */
    private void delete() {
        int[] columns = selection.getSelectedColumnPositions();
        List<Integer> rows = selectedRows();
        if (columns.length == headings.size() && cells.removesRows()) {
            cells.remove(rows);
        } else if (isEditable() && !rows.isEmpty()) {
            List<List<String>> block = IntStream.rangeClosed(rows.get(0), rows.get(rows.size() - 1))
                    .mapToObj(row -> IntStream.rangeClosed(columns[0], columns[columns.length - 1])
                            .mapToObj(column ->
                                    selection.isCellPositionSelected(column, row) ? "" : cells.text(row, column))
                            .toList())
                    .toList();
            write(rows.get(0), columns[0], block);
        }
    }

    private void write(int row, int column, List<List<String>> block) {
        Problems.guard("The edit", () -> {
            int width = block.stream().mapToInt(List::size).max().orElse(0);
            if (column + width > headings.size()) {
                throw new UsageException("The pasted cells are " + Words.count(width, "column")
                        + " wide, and there is room for " + (headings.size() - column) + " from here.");
            }
            for (GridContent.Heading heading : headings.subList(column, column + width)) {
                if (!heading.editable()) {
                    throw new UsageException("The column " + heading.text() + " cannot be changed.");
                }
            }
            cells.write(row, column, block);
        });
    }

    private void fillMenu(IMenuManager menu) {
        menu.add(Forms.action("&Copy", this::copy));
        if (isEditable()) {
            menu.add(Forms.action("&Paste", this::paste));
        }
        menu.add(Forms.action("Select &All", this::selectAll));
        if (cells.removesRows()) {
            menu.add(Forms.action("&Delete Rows", () -> cells.remove(selectedRows())));
        }
    }

    private GridContent.Heading kindOf(int row, int column) {
        return cells.kindOf(row, headings.get(column));
    }

    private boolean isEditable() {
        return headings.stream().anyMatch(GridContent.Heading::editable);
    }

    private List<Integer> selectedRows() {
        return selection.getSelectedRowPositions().stream()
                .flatMap(range -> IntStream.range(range.start, range.end).boxed())
                .sorted()
                .distinct()
                .toList();
    }

    private int fittingWidth(int column) {
        int stride = Math.max(1, cells.rows() / ROWS_MEASURED);
        List<String> longest = IntStream.iterate(0, row -> row < cells.rows(), row -> row + stride)
                .mapToObj(row -> cells.text(row, column))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(3)
                .toList();
        GridContent.Heading heading = headings.get(column);
        int forHeading = extents(List.of(heading.text(), heading.editable() ? "0000000" : "")).x * 9 / 8;
        return Math.min(WIDEST_COLUMN, Math.max(forHeading, extents(longest).x) + PADDING);
    }

    private Point extents(List<String> texts) {
        GC gc = new GC(this);
        try {
            gc.setFont(JFaceResources.getDialogFont());
            int width = texts.stream()
                    .mapToInt(text -> gc.stringExtent(text).x)
                    .max()
                    .orElse(0);
            return new Point(width, gc.getFontMetrics().getHeight());
        } finally {
            gc.dispose();
        }
    }

    private final class Body implements IDataProvider {
        @Override
        public int getColumnCount() {
            return headings.size();
        }

        @Override
        public int getRowCount() {
            return cells.rows();
        }

        @Override
        public Object getDataValue(int column, int row) {
            return row < cells.rows() && column < headings.size() ? cells.text(row, column) : "";
        }

        /** The edit refreshes this grid, which must wait until the cell's editor has closed. */
        @Override
        public void setDataValue(int column, int row, Object value) {
            String text = Objects.toString(value, "");
            boolean startedEmpty = cells.look(row, column) == GridContent.Look.FAINT
                    && kindOf(row, column).choices().isEmpty();
            if (!text.equals(startedEmpty ? "" : cells.text(row, column))) {
                getDisplay().asyncExec(() -> {
                    if (!isDisposed()) {
                        write(row, column, List.of(List.of(text)));
                    }
                });
            }
        }
    }
}
