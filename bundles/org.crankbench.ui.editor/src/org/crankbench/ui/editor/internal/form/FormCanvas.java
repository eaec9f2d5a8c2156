package org.crankbench.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * A scrolling column of rows. Labels, units and messages are painted rather than made of widgets, which on GTK would make
 * a long form take half a second to appear.
 */
final class FormCanvas {
    private static final int SCROLL_STEP = 24;
    private static final int FOOT = 10;
    private static final String WIDEST_NUMBER = "-88888.8 ";

    private final ScrolledComposite scroller;
    private final Composite body;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Row, Span> spans = new IdentityHashMap<>();
    private Columns columns;

    private record Span(int top, int bottom) {}

    FormCanvas(Composite parent) {
        scroller = Look.painted(new ScrolledComposite(parent, SWT.V_SCROLL), Ink.PAPER, Ink.TEXT);
        // A scroll bar that shows only under the mouse would hide that there are more fields.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        body = Look.painted(new Composite(scroller, SWT.DOUBLE_BUFFERED), Ink.PAPER, Ink.TEXT);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, event -> arrange());
        body.addListener(SWT.Paint, this::paint);
        body.addListener(
                SWT.MouseUp,
                event -> rowAt(event.y).filter(row -> event.button == 1).ifPresent(row -> row.click(event, columns)));
        body.addListener(SWT.MouseMove, event -> {
            String tip = rowAt(event.y)
                    .flatMap(row -> row.toolTip(event.x, columns))
                    .map(Look::plain)
                    .orElse(null);
            if (!Objects.equals(tip, body.getToolTipText())) {
                body.setToolTipText(tip);
            }
        });
        Menus.attach(
                body,
                menu -> rowAt(body.toControl(body.getDisplay().getCursorLocation()).y)
                        .ifPresent(row -> row.fill(menu)));
    }

    Control control() {
        return scroller;
    }

    /** The parent of the rows' controls. */
    Composite body() {
        return body;
    }

    <T extends Row> T add(T row) {
        rows.add(row);
        return row;
    }

    /** Places the rows. The room of the scroll bar is always left free, so that its coming moves nothing. */
    void arrange() {
        int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
        if (width <= 0) {
            return;
        }
        body.setSize(width, Pen.measure(body, pen -> arrange(pen, width)) + FOOT);
        body.redraw();
    }

    /** Returns the y below the last row. */
    private int arrange(Pen pen, int width) {
        Columns.Needs needs = rows.stream().map(row -> row.needs(pen)).reduce(Columns.Needs.NONE, Columns.Needs::max);
        columns = Columns.of(width, needs, pen.use(Face.NORMAL).width(WIDEST_NUMBER) + Columns.GAP);
        int y = 2;
        for (Row row : rows) {
            int top = y;
            y = row.arrange(pen, columns, top);
            spans.put(row, new Span(top, y));
        }
        return y;
    }

    /** Scrolls as little as shows a row, and if there is room, some of what is above it. */
    void reveal(Row row) {
        Span span = spans.get(row);
        if (span != null) {
            int lowest = span.bottom() + FOOT - scroller.getClientArea().height;
            int origin = Math.max(Math.min(scroller.getOrigin().y, span.top() - SCROLL_STEP), lowest);
            scroller.setOrigin(0, Math.min(origin, span.top()));
        }
    }

    private Optional<Row> rowAt(int y) {
        return rowsBetween(y, y).findFirst();
    }

    private Stream<Row> rowsBetween(int top, int bottom) {
        return rows.stream()
                .filter(row -> spans.containsKey(row)
                        && spans.get(row).top() <= bottom
                        && spans.get(row).bottom() > top);
    }

    private void paint(Event event) {
        Pen pen = new Pen(event.gc);
        rowsBetween(event.y, event.y + event.height + Rows.SPACING).forEach(row -> row.paint(pen, columns));
    }
}
