package org.crankbench.ui.help.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crankbench.help.Page;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows a page. Its text can be selected, copied and searched, and its links followed. */
final class PageCanvas extends Canvas {
    private static final int LINE = 24;
    private static final int WIDEST_TEXT = 900;

    private Page page;
    private PageLayout layout;
    private Selection selection = Selection.NONE;

    PageCanvas(Composite parent, Consumer<String> follow) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> resized());
        addListener(SWT.Dispose, event -> layout.dispose());
        addListener(SWT.KeyDown, this::pressed);
        Focus.leaveByTab(this);
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                setFocus();
                select(new Selection(spot(event), spot(event)));
            }
        });
        addListener(SWT.MouseMove, this::moved);
        addListener(
                SWT.MouseUp,
                event -> link(event)
                        .filter(link -> event.button == 1 && selection.isEmpty())
                        .ifPresent(follow));
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        Appearance.changed().listen(this, this::typeset);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = Selection.all(passages()).text(passages())));
        Menus.attach(this, menu -> {
            Menus.item(menu, "Copy", this::copy).setEnabled(!selection.isEmpty());
            Menus.item(menu, "Select All", () -> select(Selection.all(passages())));
        });
    }

    Optional<Page> page() {
        return Optional.ofNullable(page);
    }

    void show(Page shown) {
        if (shown != page) {
            page = shown;
            typeset();
        }
        selection = Selection.NONE;
        scrollTo(0);
    }

    int scrolled() {
        return getVerticalBar().getSelection();
    }

    void scrollTo(int top) {
        getVerticalBar().setSelection(Math.max(0, top));
        redraw();
    }

    void reveal(String anchor) {
        scrollTo(layout.topOf(anchor));
    }

    void findFirst(String words) {
        select(Selection.NONE);
        findNext(words);
    }

    /** Selects the next place of the words on this page, and returns whether there is one. */
    boolean findNext(String words) {
        Optional<Selection> found = selection.next(passages(), words);
        found.ifPresent(place -> {
            select(place);
            scrollTo(passages()
                            .get(place.anchor().passage())
                            .topOf(place.anchor().offset())
                    - getClientArea().height / 3);
        });
        return found.isPresent();
    }

    List<Passage> passages() {
        return layout.passages();
    }

    String selectedText() {
        return selection.text(passages());
    }

    private void typeset() {
        if (layout != null) {
            layout.dispose();
        }
        layout = new PageLayout(page, getClientArea().width, Pen.scaled(this, WIDEST_TEXT));
        fitScrollBar(scrolled());
    }

    private void resized() {
        if (layout != null) {
            double read = (double) scrolled() / layout.height();
            if (!layout.fits(getClientArea().width)) {
                typeset();
            }
            fitScrollBar((int) Math.round(read * layout.height()));
        }
    }

    private void fitScrollBar(int top) {
        int visible = Math.max(2 * LINE, getClientArea().height);
        getVerticalBar().setValues(top, 0, Math.max(layout.height(), visible), visible, LINE, visible - LINE);
        redraw();
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Ink.PAPER.color());
        gc.fillRectangle(area);
        int scrolled = scrolled();
        layout.paintGround(gc, scrolled);
        for (int i = 0; i < passages().size(); i++) {
            Passage passage = passages().get(i);
            if (passage.bounds().intersects(0, scrolled, area.width, area.height)) {
                int length = passage.text().length();
                passage.paint(gc, scrolled, selection.start(i, length), selection.end(i, length));
            }
        }
    }

    private void moved(Event mouse) {
        if ((mouse.stateMask & SWT.BUTTON1) != 0) {
            scrollTo(scrolled() + mouse.y - Math.clamp(mouse.y, 0, getClientArea().height));
            select(new Selection(selection.anchor(), spot(mouse)));
        }
        setCursor(getDisplay().getSystemCursor(link(mouse).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM));
    }

    private void pressed(Event key) {
        int screen = getVerticalBar().getPageIncrement();
        switch (key.keyCode) {
            case SWT.ARROW_UP -> scrollTo(scrolled() - LINE);
            case SWT.ARROW_DOWN -> scrollTo(scrolled() + LINE);
            case SWT.PAGE_UP -> scrollTo(scrolled() - screen);
            case SWT.PAGE_DOWN, SWT.SPACE -> scrollTo(scrolled() + screen);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(layout.height());
            default -> {
                if (key.stateMask == SWT.MOD1 && key.keyCode == 'a') {
                    select(Selection.all(passages()));
                } else if (key.stateMask == SWT.MOD1 && key.keyCode == 'c') {
                    copy();
                }
            }
        }
    }

    private void copy() {
        Exports.copyText(getDisplay(), selectedText());
    }

    private void select(Selection chosen) {
        selection = chosen;
        redraw();
    }

    private Selection.Spot spot(Event mouse) {
        return Selection.Spot.at(passages(), mouse.x, mouse.y + scrolled());
    }

    private Optional<String> link(Event mouse) {
        int y = mouse.y + scrolled();
        return passages().stream()
                .flatMap(passage -> passage.linkAt(mouse.x, y).stream())
                .findFirst();
    }
}
