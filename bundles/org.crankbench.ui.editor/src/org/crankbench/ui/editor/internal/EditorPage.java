package org.crankbench.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import org.crankbench.core.run.Outcome;
import org.crankbench.model.Engine;
import org.crankbench.model.Note;
import org.crankbench.model.edit.EngineDocument;
import org.crankbench.model.edit.Slot;
import org.crankbench.model.meta.Field;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.Meta;
import org.crankbench.ui.editor.internal.form.FormPane;
import org.crankbench.ui.editor.internal.tree.ModelTree;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Sash;

/** The tree and the form beside it. */
final class EditorPage implements Editing.Guide {
    private static final int TREE_WIDTH = 224;
    private static final int NARROWEST = 120;
    private static final int MOST_ADDED_AT_ONCE = 8;

    private final Editing editing;
    private final Banners banners;
    private final Composite control;
    private final ModelTree tree;
    private final FormPane form;
    private boolean stale;

    EditorPage(Composite parent, EngineDocument document, Banners banners) {
        this.banners = banners;
        editing = new Editing(document, this);
        control = Look.panel(parent, 3);
        ((GridLayout) control.getLayout()).horizontalSpacing = 0;
        tree = new ModelTree(control, editing);
        GridData treeData = GridDataFactory.fillDefaults()
                .hint(Pen.scaled(control, TREE_WIDTH), 1)
                .grab(false, true)
                .create();
        tree.control().setLayoutData(treeData);
        Sash sash = Look.painted(new Sash(control, SWT.VERTICAL | SWT.SMOOTH), Ink.GRID, Ink.GRID);
        GridDataFactory.fillDefaults().hint(3, 1).applyTo(sash);
        sash.addListener(SWT.Selection, event -> {
            event.x = Math.max(NARROWEST, Math.min(event.x, control.getSize().x - NARROWEST));
            treeData.widthHint = event.x;
            control.layout();
        });
        form = new FormPane(control, editing);
        GridDataFactory.fillDefaults().hint(1, 1).grab(true, true).applyTo(form.control());

        tree.onSelect(form::show);
        tree.onOpen(form::focusFirst);
        document.onChange(this::modelChanged);
        Appearance.changed().listen(control, () -> {
            tree.refresh();
            form.rebuild();
        });
        editing.issues().validate();
        Engine engine = document.engine();
        select(List.of(engine.getGeometry() == null ? engine : engine.getGeometry()));
    }

    Composite control() {
        return control;
    }

    Editing editing() {
        return editing;
    }

    ModelTree tree() {
        return tree;
    }

    void setFocus() {
        if (!form.restoreFocus()) {
            tree.setFocus();
        }
    }

    void takeOutcomes(List<Outcome> outcomes) {
        catchUp();
        if (editing.issues().takeOutcomes(outcomes)) {
            tree.refresh();
            form.refresh();
        }
    }

    @Override
    public void select(List<?> nodes) {
        // The form follows last, or the one that is being left would first be rebuilt for nothing.
        boolean behind = catchUpTree();
        tree.select(nodes);
        if (behind) {
            form.refresh();
        }
    }

    @Override
    public void show(Location field) {
        if (field.owner() instanceof Note note) {
            select(List.of(note.eContainer()));
        } else if (field.field().kind() == Field.Kind.CHILDREN
                && !((List<?>) field.owner().eGet(field.feature())).isEmpty()) {
            select(List.of(new Slot(field.owner(), (EReference) field.feature())));
        } else {
            select(List.of(field.owner()));
            form.focus(field);
        }
    }

    @Override
    public void deleteSelection() {
        tree.actions().delete();
    }

    @Override
    public void tell(String text) {
        banners.show(Banners.Topic.EDIT, Ink.WARN, text, List.of(Banners.Answer.dismiss("Close")));
    }

    @Override
    public void reveal(String path) {
        banners.hide(Banners.Topic.EDIT);
        Destination destination = Destination.of(editing.document().engine(), path);
        destination.field().ifPresentOrElse(this::show, () -> select(List.of(destination.element())));
        destination.vacancy().filter(slot -> !destination.types().isEmpty()).ifPresent(slot -> {
            List<Banners.Answer> answers = new ArrayList<>();
            for (EClass type : destination.types()) {
                answers.add(new Banners.Answer(
                        "A&dd " + Look.plain(Look.lower(Meta.label(type))), () -> addOnTheWay(path, slot, type)));
            }
            answers.add(Banners.Answer.dismiss("Not now"));
            String absent = slot.isList() && !slot.elements().isEmpty()
                    ? "such entry in " + slot.label()
                    : Look.lower(slot.label());
            banners.show(Banners.Topic.EDIT, Ink.ACCENT, "The model has no " + absent + " yet.", answers);
        });
    }

    /** Adds an element, and then the further ones on a path for as long as their class is no matter of choice. */
    private void addOnTheWay(String path, Slot slot, EClass type) {
        EObject added = editing.structure().add(slot, type);
        for (int count = 1; count < MOST_ADDED_AT_ONCE; count++) {
            Destination next = Destination.of(editing.document().engine(), path);
            if (next.element() != added || next.types().size() != 1) {
                break;
            }
            added = editing.structure()
                    .add(next.vacancy().orElseThrow(), next.types().getFirst());
        }
        if (EcoreUtil.isAncestor(
                added, Destination.of(editing.document().engine(), path).element())) {
            reveal(path);
        } else {
            select(List.of(added));
        }
    }

    /** Widgets are brought up to date after the event that changed the model, for it may come from one of them. */
    private void modelChanged() {
        banners.hide(Banners.Topic.EDIT);
        if (!stale) {
            stale = true;
            control.getDisplay().asyncExec(this::catchUp);
        }
    }

    private void catchUp() {
        if (catchUpTree()) {
            form.refresh();
        }
    }

    /** Says whether there was a change to follow, which the form then still lacks. */
    private boolean catchUpTree() {
        boolean behind = stale && !control.isDisposed();
        if (behind) {
            stale = false;
            editing.issues().validate();
            tree.refresh();
        }
        return behind;
    }
}
