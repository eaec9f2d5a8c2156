package org.crankbench.ui.editor.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crankbench.model.edit.Labels;
import org.crankbench.model.edit.Slot;
import org.crankbench.model.meta.Field;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.Meta;
import org.crankbench.ui.editor.internal.Editing;
import org.crankbench.ui.editor.internal.Issue;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Exports;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Menus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A list as a table: a row for each entry, and a column for each field that all have and that fits into a cell. */
final class ListForm implements Form {
    private static final int NARROWEST_COLUMN = 56;

    private final Editing editing;
    private final Slot list;
    private final Composite control;
    private final TableViewer viewer;
    private final Label issues;

    private final List<EObject> builtFor;

    ListForm(Composite parent, Editing editing, Slot list, Consumer<Location> onFocus) {
        this.editing = editing;
        this.list = list;
        builtFor = list.elements();
        List<Field> fields = Labels.valueFields(builtFor.getFirst().eClass()).stream()
                .filter(field -> !field.isMultiline() && !field.feature().isMany())
                .filter(field -> builtFor.stream().allMatch(field.feature().getEContainingClass()::isInstance))
                .toList();
        control = Look.panel(parent, 1);
        GridLayoutFactory.fillDefaults().margins(10, 4).applyTo(control);
        viewer =
                new TableViewer(Look.painted(new Table(control, SWT.FULL_SELECTION | SWT.BORDER), Ink.PAPER, Ink.TEXT));
        Table table = viewer.getTable();
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        table.setScrollbarsMode(SWT.NONE);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setHeaderBackground(Ink.BAND.color());
        table.setHeaderForeground(Ink.TEXT.color());
        issues = Look.label(control, "", Face.SMALL, Ink.FAIL);
        issues.setLayoutData(Look.wrapping(1));
        Additions.links(control, editing, list).setLayoutData(Look.wrapping(1));

        control.setSize(parent.getSize());
        addColumn(
                "No.",
                SWT.RIGHT,
                ColumnLabelProvider.createTextProvider(entry -> Integer.toString(builtFor.indexOf(entry) + 1)));
        fields.forEach(field -> addColumn(field, onFocus));
        if (list.types().size() > 1) {
            addColumn(
                    "Kind",
                    SWT.LEFT,
                    ColumnLabelProvider.createTextProvider(entry -> Meta.label(((EObject) entry).eClass())));
        }
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setInput(builtFor);
        ColumnViewerToolTipSupport.enableFor(viewer);
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        Menus.attach(table, this::fillMenu);
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 && !viewer.getStructuredSelection().isEmpty()) {
                viewer.editElement(viewer.getStructuredSelection().getFirstElement(), 1);
            }
        });
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.max(column.getWidth(), column == table.getColumn(0) ? 0 : NARROWEST_COLUMN));
        }
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public void update() {
        viewer.update(builtFor.toArray(), null);
        String wrong = editing.issues().at(new Location(list.owner(), list.feature())).stream()
                .map(Issue::text)
                .collect(Collectors.joining("\n"));
        issues.setText(Look.plain(wrong));
        if (Look.setShown(issues, !wrong.isEmpty()) || !wrong.isEmpty()) {
            control.layout();
        }
    }

    @Override
    public boolean isOutgrown() {
        return !list.elements().equals(builtFor);
    }

    @Override
    public boolean focus(Location field) {
        return builtFor.contains(field.owner()) && viewer.getTable().setFocus();
    }

    private void fillMenu(Menu menu) {
        if (viewer.getStructuredSelection().getFirstElement() instanceof EObject entry) {
            Menus.item(menu, "Go to " + Meta.title(entry), () -> editing.guide().select(List.of(entry)));
            Menus.item(menu, "Delete " + Meta.title(entry), () -> {
                editing.guide().select(List.of(entry));
                editing.guide().deleteSelection();
            });
        }
        Menus.item(menu, "Copy Table", () -> {
            Table table = viewer.getTable();
            List<List<String>> rows = new ArrayList<>(List.of(Arrays.stream(table.getColumns())
                    .map(column -> column.getText().replace('\n', ' '))
                    .toList()));
            for (TableItem item : table.getItems()) {
                rows.add(IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .toList());
            }
            Exports.copy(menu.getDisplay(), rows);
        });
    }

    private TableViewerColumn addColumn(String heading, int alignment, CellLabelProvider labels) {
        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(heading);
        column.setLabelProvider(labels);
        return column;
    }

    private void addColumn(Field field, Consumer<Location> onFocus) {
        String heading = Appearance.units().display(field.unit()).heading(field.label());
        // Only GTK has headings of two lines.
        TableViewerColumn column = addColumn(
                Util.isGtk() ? heading.replace(" [", "\n[") : heading,
                field.kind() == Field.Kind.NUMBER ? SWT.RIGHT : SWT.LEFT,
                new CellLabels(field));
        column.getColumn().setToolTipText(field.help());
        column.setEditingSupport(new CellEditing(viewer, editing, field, onFocus));
    }

    /** A default that stands in is faint, and a value with an issue is coloured. */
    private final class CellLabels extends ColumnLabelProvider {
        private final Field field;

        CellLabels(Field field) {
            this.field = field;
        }

        @Override
        public String getText(Object entry) {
            return isDefault(entry)
                    ? Labels.number(field.fallback().getAsDouble(), field, Appearance.units())
                    : Labels.value(at(entry), Appearance.units());
        }

        @Override
        public Color getForeground(Object entry) {
            return (isDefault(entry) ? Ink.FAINT : Ink.TEXT).color();
        }

        @Override
        public Color getBackground(Object entry) {
            List<Issue> found = issuesOf(entry);
            return found.isEmpty()
                    ? null
                    : Ink.tint((found.stream().anyMatch(Issue::error) ? Ink.FAIL : Ink.WARN).color(), 0.25);
        }

        @Override
        public String getToolTipText(Object entry) {
            return issuesOf(entry).stream()
                    .map(Issue::text)
                    .findFirst()
                    .or(() -> Notes.on(at(entry)).map(Notes::describe))
                    .orElse(null);
        }

        private boolean isDefault(Object entry) {
            return field.fallback().isPresent() && !((EObject) entry).eIsSet(field.feature());
        }

        private List<Issue> issuesOf(Object entry) {
            return editing.issues().at(at(entry));
        }

        private Location at(Object entry) {
            return new Location((EObject) entry, field.feature());
        }
    }
}
