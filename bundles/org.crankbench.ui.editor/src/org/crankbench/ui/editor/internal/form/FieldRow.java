package org.crankbench.ui.editor.internal.form;

import java.util.List;
import java.util.Optional;
import org.crankbench.model.Basis;
import org.crankbench.model.Note;
import org.crankbench.model.meta.Field;
import org.crankbench.model.meta.Location;
import org.crankbench.model.units.Unit;
import org.crankbench.ui.editor.internal.Editing;
import org.crankbench.ui.editor.internal.Issue;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleAdapter;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** One field: label, symbol, value, unit, the basis of the value, and under it what is wrong with it. */
final class FieldRow implements Row {
    private static final int PROSE_LINES = 3;

    private final Editing editing;
    private final Location at;
    private final FieldEditor editor;
    private final Control box;
    private final boolean prose;
    private final boolean numeric;
    private final String label;
    private final String symbol;
    private final String unit;
    private final Rows.Remark issues = new Rows.Remark();
    private String basis = "";
    private Ink basisInk = Ink.FAINT;
    private int labelTop;
    private int textTop;

    FieldRow(FormCanvas form, Editing editing, Location at) {
        this.editing = editing;
        this.at = at;
        Field field = at.field();
        Unit shown = Appearance.units().display(field.unit());
        prose = field.isMultiline() || field.kind() == Field.Kind.TEXTS;
        numeric = field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.INTEGER;
        label = field.kind() == Field.Kind.NUMBERS && !FieldEditors.isLongList(at)
                ? shown.heading(field.label())
                : field.label();
        symbol = field.symbol().equals(at.feature().getName()) ? "" : field.symbol();
        unit = numeric ? shown.symbol() : "";
        editor = FieldEditors.create(form.body(), editing, at, () -> {
            if (update()) {
                form.arrange();
                form.reveal(this);
            }
        });
        box = editor.control();
        box.setData(at);
        box.addListener(SWT.FocusIn, event -> form.body().redraw());
        box.addListener(SWT.FocusOut, event -> form.body().redraw());
        box.getAccessible().addAccessibleListener(new AccessibleAdapter() {
            @Override
            public void getName(AccessibleEvent event) {
                event.result = shown.heading(field.label());
            }

            @Override
            public void getDescription(AccessibleEvent event) {
                event.result = issues.text() + " " + field.help();
            }
        });
    }

    Control box() {
        return box;
    }

    void focus() {
        box.setFocus();
        if (box instanceof Text text && !prose) {
            text.selectAll();
        }
    }

    /** Returns whether the form must be arranged anew. */
    boolean update() {
        editor.update();
        List<Issue> found = editing.issues().at(at);
        Optional<String> unreadable = editor.complaint();
        boolean invalid = unreadable.isPresent() || found.stream().anyMatch(Issue::isValidationError);
        Color ground = invalid ? Ink.tint(Ink.FAIL.color(), 0.14) : Ink.PAPER.color();
        if (!ground.equals(box.getBackground())) {
            box.setBackground(ground);
        }
        boolean changed = unreadable.isPresent() ? issues.show(unreadable.get(), Ink.FAIL) : issues.show(found);
        if (changed) {
            box.setToolTipText(Look.plain(issues.text()));
        }
        return updateBasis() || changed;
    }

    private boolean updateBasis() {
        Optional<Note> note = Notes.on(at).filter(found -> numeric);
        boolean isDefault =
                !at.owner().eIsSet(at.feature()) && at.field().fallback().isPresent();
        String before = basis;
        basis = note.map(found -> Look.lower(Notes.basis(found))).orElse(isDefault ? "default" : "");
        basisInk = note.filter(found -> found.getBasis() == Basis.ASSUMED).isPresent() ? Ink.WARN : Ink.FAINT;
        return !basis.equals(before);
    }

    @Override
    public Columns.Needs needs(Pen pen) {
        // The room for a basis is kept free, so that nothing moves when a default is overruled.
        int trailer = pen.use(Face.SMALL).width(basis.length() > "assumed".length() ? basis : "assumed") + Columns.GAP;
        pen.use(Face.NORMAL);
        return prose
                ? Columns.Needs.NONE
                : new Columns.Needs(pen.width(label), pen.width(symbol), pen.width(unit) + trailer);
    }

    @Override
    public int arrange(Pen pen, Columns columns, int top) {
        int line = pen.use(Face.NORMAL).height();
        int bottom;
        if (prose) {
            labelTop = top;
            bottom = top + line + Rows.SPACING + PROSE_LINES * line + Rows.SPACING;
            box.setBounds(
                    columns.left(), top + line + Rows.SPACING, columns.width(), PROSE_LINES * line + Rows.SPACING);
        } else {
            int labelHeight =
                    line * pen.wrap(label, columns.labelEnd() - columns.left()).size();
            int width = (numeric ? columns.numberEnd() : columns.right()) - columns.value();
            int boxHeight = box.computeSize(width, SWT.DEFAULT).y;
            int height = Math.max(labelHeight, boxHeight);
            box.setBounds(columns.value(), top + (height - boxHeight) / 2, width, boxHeight);
            labelTop = top + (height - labelHeight) / 2;
            textTop = top + (height - line) / 2;
            bottom = top + height;
        }
        return issues.arrange(pen, columns, bottom + Rows.SPACING);
    }

    @Override
    public void paint(Pen pen, Columns columns) {
        pen.use(Face.NORMAL, Ink.TEXT)
                .paragraph(
                        label, columns.left(), labelTop, prose ? columns.width() : columns.labelEnd() - columns.left());
        pen.use(Face.NORMAL, Ink.FAINT).right(symbol, columns.value() - Columns.GAP, textTop);
        int free = columns.right() - pen.left(unit, columns.numberEnd() + Columns.GAP, textTop) - 2;
        pen.use(Face.SMALL, basisInk).right(pen.fit(basis, free), columns.right(), textTop + 1);
        if (box instanceof Text || box instanceof DropDown) {
            Rows.frame(pen, box);
        }
        issues.paint(pen, columns);
    }

    @Override
    public void click(Event event, Columns columns) {
        focus();
        if (event.x > columns.numberEnd() && Notes.on(at).isPresent()) {
            box.getParent().getMenu().setVisible(true);
        }
    }

    @Override
    public Optional<String> toolTip(int x, Columns columns) {
        return x < columns.value() ? Optional.of(at.path()) : Notes.on(at).map(Notes::describe);
    }

    @Override
    public void fill(Menu menu) {
        Notes.fillMenu(menu, editing, at);
        Menus.item(menu, "Copy Path", () -> Exports.copyText(menu.getDisplay(), at.path()));
    }
}
