package org.crankbench.ui.editor.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.crankbench.io.pressure.PressureCycle;
import org.crankbench.io.pressure.PressureOptions;
import org.crankbench.io.pressure.TraceImport;
import org.crankbench.model.Engine;
import org.crankbench.model.EnginePackage;
import org.crankbench.model.MeasuredPressure;
import org.crankbench.model.Trace;
import org.crankbench.model.meta.Field;
import org.crankbench.model.meta.Meta;
import org.crankbench.model.meta.Range;
import org.crankbench.model.units.Units;
import org.crankbench.ui.editor.internal.Look;
import org.crankbench.ui.kit.Appearance;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The one page of the import wizard. The file is read again, in the background, whenever a setting changes. */
final class PressurePage extends WizardPage {
    private static final int PAUSE_MILLIS = 250;

    private final Engine engine;
    private final List<Trace> present;
    private final Runnable read = this::read;
    private Text file;
    private PressureSettings settings;
    private PressurePreview preview;
    private Inputs.Measure speed;
    private Optional<Button> keepOthers = Optional.empty();
    private Optional<Thread> reader = Optional.empty();
    private Optional<Reading> reading = Optional.empty();

    PressurePage(Engine engine) {
        super("pressure");
        this.engine = engine;
        present = engine.getPressure() instanceof MeasuredPressure measured ? measured.getTraces() : List.of();
        setTitle("Measured cylinder pressure");
        setDescription("Choose a text file or a workbook. Settings left empty are detected.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 8).applyTo(page);
        Inputs source = new Inputs(page, () -> {
            settings.forgetSheet();
            changed();
        });
        ((GridData) source.grid().getLayoutData()).horizontalSpan = 2;
        file = source.path("File", () -> new FileDialog(getShell(), SWT.OPEN).open());
        settings = new PressureSettings(page, this::changed);
        GridDataFactory.fillDefaults().hint(300, SWT.DEFAULT).applyTo(settings.control());
        preview = new PressurePreview(page);

        Inputs use = new Inputs(page, this::check);
        use.grid().setLayoutData(GridDataFactory.fillDefaults().create());
        speed = use.measure("Measured at", Units.RPM);
        speed.text().setMessage("any speed");
        if (!present.isEmpty()) {
            String others = present.size() == 1 ? "trace" : present.size() + " traces";
            keepOthers = Optional.of(new Inputs(page, this::check)
                    .button("Keep the model's " + others + ", unless at this speed", SWT.CHECK));
            keepOthers
                    .get()
                    .setToolTipText("Otherwise the whole pressure source is replaced, with its peak pressures.");
            keepOthers.get().setSelection(present.stream().allMatch(trace -> trace.getSpeed() != null));
        } else if (engine.getPressure() != null) {
            Label remark = new Label(page, SWT.WRAP);
            remark.setText("The trace takes the place of the model's "
                    + Look.lower(Meta.label(engine.getPressure().eClass())) + ". Undo brings that back.");
            remark.setLayoutData(Look.paragraph());
        }
        page.addListener(SWT.Dispose, event -> stopReading());
        setControl(page);
    }

    /** The trace to import, once the page is complete. */
    Trace trace() {
        Trace trace = reading.flatMap(Reading::imported).orElseThrow().toTrace();
        speed.optional().ifPresent(trace::setSpeed);
        return trace;
    }

    boolean keepsOtherTraces() {
        return keepOthers.map(Button::getSelection).orElse(engine.getPressure() instanceof MeasuredPressure);
    }

    private void changed() {
        stopReading();
        reading = Optional.empty();
        setPageComplete(false);
        file.getDisplay().timerExec(PAUSE_MILLIS, read);
    }

    private void stopReading() {
        reader.ifPresent(Thread::interrupt);
        reader = Optional.empty();
    }

    private void read() {
        if (file.isDisposed() || file.getText().isBlank()) {
            return;
        }
        try {
            Path path = Path.of(file.getText().strip());
            PressureOptions options = withStrokes(settings.options());
            Display display = file.getDisplay();
            setErrorMessage(null);
            setMessage("Reading " + path.getFileName() + "...");
            reader = Optional.of(Thread.ofPlatform()
                    .daemon()
                    .name("Reading a pressure file")
                    .start(() -> {
                        Thread self = Thread.currentThread();
                        Reading result = Reading.of(path, options);
                        display.asyncExec(() -> {
                            if (reader.equals(Optional.of(self))) {
                                show(result);
                            }
                        });
                    }));
        } catch (IllegalArgumentException wrong) {
            setErrorMessage(wrong.getMessage());
        }
    }

    private PressureOptions withStrokes(PressureOptions options) {
        OptionalInt strokes = TraceImport.strokesOf(engine);
        return strokes.isPresent() ? options.withStrokes(strokes.getAsInt()) : options;
    }

    private void show(Reading result) {
        reading = Optional.of(result);
        settings.show(result);
        preview.show(result);
        result.trace().ifPresent(trace -> {
            PressureCycle cycle = trace.chosen();
            String peak = "The peak is " + Appearance.units().display(Units.BAR).format(cycle.peakPressure()) + " at "
                    + Units.DEGREE.format(cycle.peakAngle()) + " after firing top dead centre.";
            boolean warned = !trace.warnings().isEmpty();
            setMessage(warned ? peak + " The findings have a warning." : peak, warned ? WARNING : NONE);
        });
        check();
    }

    private void check() {
        reading.ifPresent(result -> {
            setErrorMessage(settings.explain(result).or(this::speedProblem).orElse(null));
            setPageComplete(getErrorMessage() == null);
        });
    }

    private Optional<String> speedProblem() {
        try {
            OptionalDouble given = speed.optional();
            Range range = Field.of(EnginePackage.Literals.TRACE__SPEED).range();
            if (given.isPresent() && !range.contains(given.getAsDouble())) {
                return Optional.of("The speed must be " + range.describe(Units.RPM) + ".");
            }
            if (keepsOtherTraces() && present.stream().anyMatch(trace -> trace.getSpeed() == null)) {
                return Optional.of("A trace of the model has no speed, so it cannot be kept beside another.");
            }
            return keepsOtherTraces() && !present.isEmpty() && given.isEmpty()
                    ? Optional.of("Give the speed of the measurement, by which traces are told apart.")
                    : Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(wrong.getMessage());
        }
    }
}
