package org.crankbench.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a result's table in the display units, with a menu to copy and export it. It may have any number of rows. */
public final class ResultTable extends Composite {
    private static final int MEASURED_ROWS = 60;
    private static final int CELL_PADDING = 22;
    private static final int WIDEST_COLUMN = 420;

    private final Table widget;
    private TableText text = TableText.EMPTY;

    public ResultTable(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        widget = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        widget.setFont(Face.SMALL.font());
        widget.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(text.forReading(event.index).toArray(String[]::new)));
        Menus.attach(widget, menu -> {
            Menus.item(menu, "Copy Table", () -> Exports.copy(getDisplay(), text.forExport()));
            Menus.item(
                    menu,
                    "Export CSV...",
                    () -> Exports.save(getShell(), text.table().title(), "csv", () -> Exports.csv(text.forExport())));
        });
        Appearance.changed().listen(this, () -> show(text.table()));
    }

    /** Shows a table. Column widths and the scroll position stay if its headings are those of the last one. */
    public void show(org.crankbench.core.result.Table table) {
        if (text.table() == table && text.units() == Appearance.units()) {
            return;
        }
        TableText before = text;
        text = new TableText(table, Appearance.units());
        if (!text.headings().equals(before.headings())) {
            createColumns();
        }
        widget.setItemCount(table.rows().size());
        widget.clearAll();
    }

    /** The widget, for its selection. Its rows are in the order of the table's. */
    public Table widget() {
        return widget;
    }

    private void createColumns() {
        widget.setItemCount(0);
        Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
        List<List<String>> sample = IntStream.range(
                        0, Math.min(MEASURED_ROWS, text.table().rows().size()))
                .mapToObj(text::forReading)
                .toList();
        for (String heading : text.headings()) {
            int index = widget.getColumnCount();
            int widest = Pen.measure(
                    widget,
                    pen -> sample.stream()
                            .mapToInt(row -> pen.use(Face.SMALL).width(row.get(index)))
                            .reduce(pen.use(Face.SMALL_BOLD).width(heading), Math::max));
            TableColumn column = new TableColumn(widget, text.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
            column.setText(heading);
            column.setWidth(Math.min(Pen.scaled(widget, WIDEST_COLUMN), widest + CELL_PADDING));
        }
        // GTK stretches the last column, which would carry its numbers far from the rest.
        new TableColumn(widget, SWT.NONE).setWidth(1);
    }
}
