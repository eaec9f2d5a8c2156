package org.crankbench.ui.editor.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crankbench.model.Engine;
import org.crankbench.model.Geometry;
import org.crankbench.model.edit.Labels;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.model.units.Units;
import org.crankbench.ui.editor.internal.files.Models;
import org.crankbench.ui.kit.Appearance;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;

/** The one page of the New Engine wizard. */
final class NewEnginePage extends WizardPage {
    private final Path firstFolder;
    private Text name;
    private Text folder;
    private TabFolder tabs;
    private LayoutChoice layout;
    private ExampleChoice example;
    private Label summary;
    private boolean built;

    NewEnginePage(Path firstFolder) {
        super("engine");
        this.firstFolder = firstFolder;
        setTitle("New engine");
        setDescription("Start from a layout or from an example. Everything can be changed afterwards.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(0, 8).applyTo(page);
        Inputs where = new Inputs(page, this::check);
        name = where.text("Name");
        name.setText(Models.stem(Models.freeFile(firstFolder, "Engine")));
        name.selectAll();
        folder = where.path("Folder", () -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(folder.getText());
            return dialog.open();
        });
        folder.setText(firstFolder.toString());

        tabs = new TabFolder(page, SWT.TOP);
        GridDataFactory.fillDefaults().grab(true, true).hint(700, SWT.DEFAULT).applyTo(tabs);
        layout = new LayoutChoice(tab("From a layout"), this::check);
        example = new ExampleChoice(tab("From an example"), this::check);
        tabs.addListener(SWT.Selection, event -> check());
        summary = new Label(page, SWT.NONE);
        summary.setLayoutData(
                GridDataFactory.fillDefaults().hint(700, SWT.DEFAULT).create());
        setControl(page);
        built = true;
        check();
    }

    /** @throws IllegalArgumentException with a message for the user */
    Path file() {
        String stem = name.getText().strip();
        if (stem.isEmpty() || stem.matches("(?s).*[/\\\\:*?\"<>|\\p{Cntrl}].*")) {
            throw new IllegalArgumentException("Give a name that a file can have, without / \\ : * ? \" < > |.");
        }
        if (!Path.of(folder.getText().strip()).isAbsolute()) {
            throw new IllegalArgumentException("Give the whole path of a folder.");
        }
        Path file = Path.of(folder.getText().strip(), Models.withSuffix(stem));
        if (Files.exists(file)) {
            throw new IllegalArgumentException(file.getFileName() + " exists in that folder. Choose another name.");
        }
        return file;
    }

    /** @throws IllegalArgumentException with a message for the user */
    Engine engine() {
        Engine engine = tabs.getSelectionIndex() == 1 ? example.engine() : layout.engine();
        engine.setName(name.getText().strip());
        return engine;
    }

    private Composite tab(String title) {
        Composite content = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(10, 10)
                .spacing(24, 4)
                .applyTo(content);
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
        return content;
    }

    private void check() {
        if (!built) {
            return;
        }
        summary.setText("");
        try {
            summary.setText(describe(engine()));
            file();
            setErrorMessage(null);
        } catch (IllegalArgumentException wrong) {
            setErrorMessage(wrong.getMessage());
        }
        setPageComplete(getErrorMessage() == null);
    }

    private static String describe(Engine engine) {
        Geometry geometry = engine.getGeometry();
        if (geometry == null
                || geometry.getBore() == null
                || geometry.getStroke() == null
                || engine.getLayout() == null) {
            return "";
        }
        UnitSystem units = Appearance.units();
        double volume = Math.PI
                / 4
                * geometry.getBore()
                * geometry.getBore()
                * geometry.getStroke()
                * engine.getLayout().getCylinders().size();
        List<String> facts = new ArrayList<>(List.of(
                Labels.summary(geometry, units),
                units.display(Units.CUBIC_CENTIMETRE).format(volume)));
        if (engine.getOperation() != null && engine.getOperation().getSpeed() != null) {
            double pistonSpeed = geometry.getStroke() * engine.getOperation().getSpeed() / Math.PI;
            facts.add(
                    "mean piston speed " + units.display(Units.METRE_PER_SECOND).format(pistonSpeed));
        }
        Optional.ofNullable(engine.getLayout().getFiringOrder()).ifPresent(order -> facts.add("firing order " + order));
        return String.join("  ·  ", facts);
    }
}
