package org.crankbench.ui.internal.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/** A heading that is also a drop-down list, with arrows and keys to step through its entries. */
public final class Picker extends Canvas {
    private static final int PADDING = 10;
    private static final int BUTTON = 22;

    private final IntConsumer onChoice;
    private final Optional<Supplier<Menu>> more;
    private final Menu list;
    private List<String> titles = List.of();
    private int chosen;

    /** @param more a further menu, which opens from a button at the right end */
    public Picker(Composite parent, IntConsumer onChoice, Optional<Supplier<Menu>> more) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.onChoice = onChoice;
        this.more = more;
        list = Menus.attach(
                this,
                menu -> IntStream.range(0, titles.size())
                        .forEach(i -> Menus.choice(menu, titles.get(i), i == chosen, chooser(titles.get(i), i))));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.Paint, event -> paint(new Pen(event.gc)));
        addListener(SWT.MouseUp, this::click);
        addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_LEFT, SWT.ARROW_UP -> step(-1);
                case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> step(1);
                default -> event.doit = true;
            }
        });
        Focus.leaveByTab(this);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = titles.isEmpty() ? null : titles.get(chosen)));
        Appearance.changed().listen(this, this::redraw);
    }

    public void show(List<String> entries, int index) {
        if (!entries.equals(titles) || index != chosen) {
            titles = List.copyOf(entries);
            chosen = index;
            redraw();
        }
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int line = Pen.measure(this, pen -> pen.use(Face.BOLD).height());
        return new Point(Math.max(0, width), line + PADDING - 1);
    }

    /** A new result may bring other entries while the list is open. */
    private Runnable chooser(String title, int index) {
        return () -> {
            int now = index < titles.size() && titles.get(index).equals(title) ? index : titles.indexOf(title);
            if (now >= 0) {
                onChoice.accept(now);
            }
        };
    }

    private void step(int by) {
        if (!titles.isEmpty()) {
            onChoice.accept(Math.floorMod(chosen + by, titles.size()));
        }
    }

    /** Where the arrows end. */
    private int arrowsEnd() {
        return getClientArea().width - PADDING / 2 - (more.isPresent() ? BUTTON : 0);
    }

    private void click(Event event) {
        if (event.button != 1) {
            return;
        }
        if (event.x >= arrowsEnd()) {
            more.ifPresent(menu -> open(menu.get(), event.x));
        } else if (event.x >= arrowsEnd() - 2 * BUTTON) {
            step(event.x >= arrowsEnd() - BUTTON ? 1 : -1);
        } else {
            open(list, PADDING);
        }
    }

    private void open(Menu menu, int x) {
        menu.setLocation(toDisplay(x, getSize().y));
        menu.setVisible(true);
    }

    private void paint(Pen pen) {
        GC gc = pen.gc();
        gc.setBackground(Ink.PAPER.color());
        gc.fillRectangle(getClientArea());
        gc.setBackground(Ink.GRID.color());
        gc.fillRectangle(0, 0, getClientArea().width, 1);
        if (titles.isEmpty()) {
            return;
        }
        int y = PADDING / 2 + 1 + pen.use(Face.BOLD).height() / 2;
        int left = arrowsEnd() - 2 * BUTTON;
        if (titles.size() > 1) {
            left = pen.use(Face.SMALL, Ink.FAINT)
                    .right(chosen + 1 + " of " + titles.size(), left - 2, y - pen.height() / 2);
        }
        int end = pen.use(Face.BOLD, Ink.TEXT)
                .left(pen.fit(titles.get(chosen), left - PADDING - BUTTON), PADDING, PADDING / 2 + 1);
        gc.setAntialias(SWT.ON);
        gc.setForeground(Ink.FAINT.color());
        gc.setBackground(Ink.FAINT.color());
        gc.setLineWidth(2);
        if (titles.size() > 1) {
            gc.fillPolygon(new int[] {end + 6, y - 2, end + 14, y - 2, end + 10, y + 3});
            int x = arrowsEnd() - BUTTON;
            gc.drawPolyline(new int[] {x - 9, y - 4, x - 13, y, x - 9, y + 4});
            gc.drawPolyline(new int[] {x + 9, y - 4, x + 13, y, x + 9, y + 4});
        }
        for (int dot = 0; dot < 3 && more.isPresent(); dot++) {
            gc.fillOval(arrowsEnd() + BUTTON / 2 - 1, y - 6 + 5 * dot, 3, 3);
        }
    }
}
