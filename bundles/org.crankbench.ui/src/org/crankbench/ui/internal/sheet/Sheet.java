package org.crankbench.ui.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.crankbench.ui.kit.Signal;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** A scrolling list of painted rows, worked by mouse or keyboard. The selected row unfolds to show its details. */
public final class Sheet extends Canvas {
    private static final int INDENT = 14;
    private static final int WHEEL_STEP = 16;
    private static final int LEAST_HEIGHT_FOR_BAR = 50;
    private static final int DIMMING = 120;
    private static final double DETAIL_TINT = 0.45;

    private final Signal resized = new Signal();
    private final Set<String> cutShort = new HashSet<>();
    private List<Row> rows = List.of();
    private List<Place> places;
    private List<Look> looks = List.of();
    private String selected = "";
    private int offset;
    private boolean dimmed;
    private Ink ground = Ink.PAPER;

    /** Where a row lies on the whole sheet. */
    private record Place(Row row, Rectangle box, boolean isDetail) {}

    /** What a row showed when it was last laid out. */
    private record Look(Rectangle box, Object content, boolean isSelected) {}

    public Sheet(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        getVerticalBar().setVisible(false);
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
        addListener(SWT.Paint, event -> paint(new Pen(event.gc)));
        addListener(SWT.Resize, event -> {
            invalidate();
            redraw();
        });
        Appearance.changed().listen(this, this::redraw);
        addListener(SWT.MouseDown, this::press);
        addListener(
                SWT.MouseDoubleClick,
                event -> placeAt(event)
                        .filter(place -> !isButton(place, event) && !(place.row() instanceof ButtonRow))
                        .ifPresent(place -> act(place.row())));
        addListener(SWT.MouseMove, this::hover);
        addListener(SWT.KeyDown, this::type);
        Focus.leaveByTab(this);
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result =
                        selection().map(row -> String.join(", ", row.cells())).orElse(null)));
        Menus.attach(this, menu -> {
            Menus.item(menu, "Copy", this::copySelection).setEnabled(selection().isPresent());
            Menus.item(
                    menu,
                    "Copy All",
                    () -> Exports.copy(
                            getDisplay(), rows.stream().map(Row::cells).toList()));
        });
    }

    public void show(List<Row> shown) {
        if (!rows.isEmpty() || !shown.isEmpty()) {
            rows = List.copyOf(shown);
            invalidate();
        }
    }

    /** The rows from top to bottom, with the details of the selected one. */
    public List<Row> rows() {
        return places().stream().map(Place::row).toList();
    }

    /** Sent when a row has been folded or unfolded. */
    public Signal resized() {
        return resized;
    }

    public void setGround(Ink ink) {
        ground = ink;
    }

    /** Pales the rows, to say that they are outdated. */
    public void setDimmed(boolean pale) {
        if (dimmed != pale) {
            dimmed = pale;
            redraw();
        }
    }

    public Optional<Row> selection() {
        return rows.stream().filter(this::isSelected).findFirst();
    }

    /** Selects and unfolds the row with a key, and scrolls to it. An empty key selects none. */
    public void select(String key) {
        selected = key;
        invalidate();
        resized.send();
        List<Rectangle> unfolded = places().stream()
                .filter(place -> place.isDetail() || isSelected(place.row()))
                .map(Place::box)
                .toList();
        if (!unfolded.isEmpty()) {
            int bottom = unfolded.getLast().y + unfolded.getLast().height;
            scrollTo(Math.min(unfolded.getFirst().y, Math.max(offset, bottom - getClientArea().height)));
        }
        getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int across = width == SWT.DEFAULT ? getSize().x : width;
        return new Point(across, height(arrange(across)));
    }

    private boolean isSelected(Row row) {
        return !selected.isEmpty() && row.key().equals(selected);
    }

    private void invalidate() {
        places = null;
        int total = height(places());
        int visible = getClientArea().height;
        int before = offset;
        ScrollBar bar = getVerticalBar();
        offset = Math.clamp(offset, 0, Math.max(0, total - visible));
        bar.setValues(offset, 0, Math.max(1, total), Math.max(1, visible), WHEEL_STEP, Math.max(1, visible));
        bar.setVisible(total > visible && visible > LEAST_HEIGHT_FOR_BAR);
        if (offset != before) {
            redraw();
        }
        redrawChanges();
    }

    private void redrawChanges() {
        List<Look> old = looks;
        looks = places().stream()
                .map(place -> new Look(place.box(), place.row().look(), isSelected(place.row())))
                .toList();
        Rectangle inSight = new Rectangle(0, offset, getSize().x, getSize().y);
        for (int i = 0; i < Math.max(old.size(), looks.size()); i++) {
            Look before = i < old.size() ? old.get(i) : null;
            Look now = i < looks.size() ? looks.get(i) : null;
            List<Rectangle> touched = Stream.of(before, now)
                    .filter(Objects::nonNull)
                    .map(Look::box)
                    .filter(inSight::intersects)
                    .toList();
            if (!touched.isEmpty() && !Objects.equals(before, now)) {
                touched.forEach(box -> redraw(0, box.y - offset, inSight.width, box.height, false));
            }
        }
    }

    private List<Place> places() {
        if (places == null) {
            places = arrange(getClientArea().width);
        }
        return places;
    }

    private List<Place> arrange(int width) {
        return width > 0 ? Pen.measure(this, pen -> arrange(pen, width)) : List.of();
    }

    private List<Place> arrange(Pen pen, int width) {
        List<Place> arranged = new ArrayList<>();
        for (Row row : rows) {
            arranged.add(new Place(row, new Rectangle(0, height(arranged), width, row.height(pen, width)), false));
            for (Row detail : isSelected(row) ? row.details() : List.<Row>of()) {
                int height = detail.height(pen, width - INDENT);
                arranged.add(new Place(detail, new Rectangle(INDENT, height(arranged), width - INDENT, height), true));
            }
        }
        return arranged;
    }

    private static int height(List<Place> arranged) {
        return arranged.isEmpty()
                ? 0
                : arranged.getLast().box().y + arranged.getLast().box().height;
    }

    private void scrollTo(int top) {
        offset = Math.clamp(top, 0, Math.max(0, height(places()) - getClientArea().height));
        getVerticalBar().setSelection(offset);
        redraw();
    }

    private void paint(Pen pen) {
        GC gc = pen.gc();
        Rectangle client = getClientArea();
        gc.setBackground(ground.color());
        gc.fillRectangle(client);
        Rectangle damaged = gc.getClipping();
        for (Place place : places()) {
            Rectangle box = new Rectangle(place.box().x, place.box().y - offset, place.box().width, place.box().height);
            if (box.intersects(damaged)) {
                if (place.isDetail() || isSelected(place.row())) {
                    gc.setBackground(
                            place.isDetail() ? Ink.tint(Ink.SELECTION.color(), DETAIL_TINT) : Ink.SELECTION.color());
                    gc.fillRectangle(0, box.y, client.width, box.height);
                }
                int cuts = pen.cuts();
                place.row().paint(pen, box);
                if (pen.cuts() > cuts) {
                    cutShort.add(place.row().key());
                } else {
                    cutShort.remove(place.row().key());
                }
            }
        }
        if (dimmed) {
            gc.setAlpha(DIMMING);
            gc.setBackground(ground.color());
            gc.fillRectangle(client);
        }
    }

    private Optional<Place> placeAt(Event event) {
        return places().stream()
                .filter(place -> place.box().contains(Math.max(INDENT, event.x), event.y + offset))
                .findFirst();
    }

    private boolean isButton(Place place, Event event) {
        return Pen.measure(this, pen -> place.row().isButtonAt(pen, event.x - place.box().x));
    }

    private void press(Event event) {
        setFocus();
        setToolTipText(null);
        placeAt(event).filter(place -> event.count == 1).ifPresent(place -> {
            if (event.button == 1 && isButton(place, event)) {
                act(place.row());
            } else if (!place.isDetail()) {
                select(
                        event.button == 1 && isSelected(place.row())
                                ? ""
                                : place.row().key());
            }
        });
    }

    private void hover(Event event) {
        Optional<Place> place = placeAt(event);
        setCursor(
                place.filter(under -> isButton(under, event)).isPresent()
                        ? getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                        : null);
        String tip = place.map(Place::row)
                .filter(row -> !row.key().isEmpty() && cutShort.contains(row.key()))
                .map(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining("   ")))
                .map(LegacyActionTools::escapeMnemonics)
                .orElse(null);
        if (!Objects.equals(tip, getToolTipText())) {
            setToolTipText(tip);
        }
    }

    private void type(Event event) {
        List<String> keys = rows.stream()
                .map(Row::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
        int at = keys.indexOf(selected);
        IntConsumer go = index -> select(keys.isEmpty() ? "" : keys.get(Math.clamp(index, 0, keys.size() - 1)));
        switch (event.keyCode) {
            case SWT.ARROW_DOWN -> go.accept(at + 1);
            case SWT.ARROW_UP -> go.accept(at - 1);
            case SWT.HOME -> go.accept(0);
            case SWT.END -> go.accept(keys.size());
            case SWT.PAGE_DOWN -> scrollTo(offset + getClientArea().height);
            case SWT.PAGE_UP -> scrollTo(offset - getClientArea().height);
            case SWT.ESC -> select("");
            case SWT.CR, SWT.KEYPAD_CR, ' ' -> selection().ifPresent(Sheet::act);
            default -> {
                if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                    copySelection();
                }
            }
        }
    }

    private static void act(Row row) {
        row.action().ifPresent(Runnable::run);
    }

    private void copySelection() {
        selection()
                .ifPresent(row -> Exports.copy(
                        getDisplay(),
                        Stream.concat(
                                        Stream.of(row),
                                        row.details().stream()
                                                .filter(detail ->
                                                        detail.action().isEmpty()))
                                .map(Row::cells)
                                .toList()));
    }
}
