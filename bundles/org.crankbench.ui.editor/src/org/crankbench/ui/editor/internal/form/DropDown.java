package org.crankbench.ui.editor.internal.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/**
 * A choice among a few, as low as a line of text. A click, Space or Enter opens its menu, and the arrow keys step through
 * it. The wheel does not, so no value changes while the form is scrolled.
 */
final class DropDown extends Canvas {
    private static final int INSET = 4;
    private static final int CHEVRON = 4;

    private final Supplier<List<Option>> options;
    private final Menu menu;
    private Consumer<Menu> extras = more -> {};
    private String shown = "";

    /** One alternative. */
    record Option(String label, boolean chosen, Runnable choose) {}

    DropDown(Composite parent, Supplier<List<Option>> options) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.options = options;
        Look.painted(this, Ink.PAPER, Ink.TEXT);
        addListener(SWT.FocusIn, event -> parent.redraw());
        addListener(SWT.FocusOut, event -> parent.redraw());
        menu = Menus.attach(this, this::fill);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> setFocus());
        addListener(SWT.MouseUp, event -> open());
        addListener(SWT.KeyDown, this::key);
        Focus.leaveByTab(this);
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_COMBOBOX;
            }

            @Override
            public void getValue(AccessibleControlEvent event) {
                event.result = shown;
            }
        });
        showChosen();
    }

    /** Adds commands to the end of the menu. */
    void setExtras(Consumer<Menu> filler) {
        extras = filler;
    }

    void showChosen() {
        String label = options.get().stream()
                .filter(Option::chosen)
                .map(Option::label)
                .findFirst()
                .orElse("");
        if (!label.equals(shown)) {
            shown = label;
            redraw();
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return Pen.measure(
                this,
                pen -> new Point(
                        widthHint == SWT.DEFAULT ? pen.width(shown) + 6 * INSET : widthHint, pen.height() + INSET));
    }

    private void fill(Menu choices) {
        options.get().forEach(option -> Menus.choice(choices, option.label(), option.chosen(), () -> choose(option)));
        extras.accept(choices);
    }

    /** The choice may replace the whole form, so it is made after this widget's event. */
    private void choose(Option option) {
        if (!option.chosen()) {
            getDisplay().asyncExec(option.choose());
        }
    }

    private void open() {
        menu.setLocation(toDisplay(0, getSize().y));
        menu.setVisible(true);
    }

    private void key(Event event) {
        if (event.character == SWT.SPACE
                || event.character == SWT.CR
                || event.keyCode == SWT.ARROW_DOWN && event.stateMask == SWT.ALT) {
            open();
        } else if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            List<Option> all = options.get();
            int next =
                    all.stream().map(Option::chosen).toList().indexOf(true) + (event.keyCode == SWT.ARROW_UP ? -1 : 1);
            choose(all.get(Math.clamp(next, 0, all.size() - 1)));
            event.doit = false;
        }
    }

    private void paint(GC gc) {
        Point size = getSize();
        Pen pen =
                new Pen(gc).use(Face.NORMAL, isEnabled() && !shown.equals(Choice.NONE.label()) ? Ink.TEXT : Ink.FAINT);
        pen.left(pen.fit(shown, size.x - 3 * INSET - 2 * CHEVRON), INSET, (size.y - pen.height()) / 2);
        int x = size.x - INSET - CHEVRON - 1;
        int y = (size.y - CHEVRON) / 2;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Ink.FAINT.color());
        gc.fillPolygon(new int[] {x - CHEVRON, y, x + CHEVRON, y, x, y + CHEVRON + 1});
    }
}
