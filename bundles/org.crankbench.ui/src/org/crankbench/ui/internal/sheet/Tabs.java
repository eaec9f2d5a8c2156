package org.crankbench.ui.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A row of flat tabs, worked by mouse or arrow keys. */
public final class Tabs extends Canvas {
    private static final int PADDING = 10;
    private static final int UNDERLINE = 2;

    private final Runnable onChoice;
    private final List<Integer> ends = new ArrayList<>();
    private List<Tab> tabs = List.of();
    private String chosen = "";

    /** @param note a count or the like after the name; may be empty */
    public record Tab(String name, String note) {}

    public Tabs(Composite parent, Runnable onChoice) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.onChoice = onChoice;
        addListener(SWT.Paint, event -> paint(new Pen(event.gc)));
        addListener(
                SWT.MouseDown,
                event -> choose((int) ends.stream().filter(end -> end < event.x).count()));
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                choose(tabs.stream().map(Tab::name).toList().indexOf(chosen())
                        + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            }
        });
        Focus.leaveByTab(this);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = chosen()));
        Appearance.changed().listen(this, this::redraw);
    }

    public void show(List<Tab> shown) {
        if (!shown.equals(tabs)) {
            tabs = List.copyOf(shown);
            redraw();
        }
    }

    /** The name of the tab in front: the user's choice whenever it is there, else the first. */
    public String chosen() {
        return tabs.isEmpty() || tabs.stream().anyMatch(tab -> tab.name().equals(chosen))
                ? chosen
                : tabs.getFirst().name();
    }

    public void choose(String name) {
        chosen = name;
        redraw();
        onChoice.run();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int line = Pen.measure(this, pen -> pen.use(Face.SMALL).height());
        return new Point(Math.max(0, width), line + PADDING + 1);
    }

    private void choose(int index) {
        if (index >= 0 && index < tabs.size()) {
            choose(tabs.get(index).name());
        }
    }

    private void paint(Pen pen) {
        GC gc = pen.gc();
        Rectangle box = getClientArea();
        gc.setBackground(Ink.BAND.color());
        gc.fillRectangle(box);
        ends.clear();
        int x = 0;
        for (Tab tab : tabs) {
            boolean inFront = tab.name().equals(chosen());
            int end = pen.use(Face.SMALL, inFront ? Ink.ACCENT : Ink.TEXT).left(tab.name(), x + PADDING, PADDING / 2);
            if (!tab.note().isEmpty()) {
                end = pen.use(Face.SMALL, Ink.FAINT).left(" " + tab.note(), end, PADDING / 2);
            }
            if (inFront) {
                int thickness = isFocusControl() ? UNDERLINE + 1 : UNDERLINE;
                gc.setBackground(Ink.ACCENT.color());
                gc.fillRectangle(x + PADDING / 2, box.height - thickness, end - x, thickness);
            }
            x = end + PADDING;
            ends.add(x);
        }
    }
}
