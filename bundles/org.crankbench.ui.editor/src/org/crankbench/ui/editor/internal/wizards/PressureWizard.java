package org.crankbench.ui.editor.internal.wizards;

import java.util.List;
import java.util.Objects;
import org.crankbench.io.pressure.TraceImport;
import org.crankbench.model.Engine;
import org.crankbench.model.MeasuredPressure;
import org.crankbench.model.Trace;
import org.crankbench.ui.editor.internal.Editing;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Shell;

/** Reads a measured trace into the model, as one step that can be undone. */
public final class PressureWizard extends Wizard {
    private final Editing editing;
    private final PressurePage page;

    PressureWizard(Editing editing) {
        this.editing = editing;
        page = new PressurePage(editing.document().engine());
        addPage(page);
        setWindowTitle("Import Pressure Trace");
    }

    public static void open(Shell shell, Editing editing) {
        editing.commitTyping();
        Wizards.open(shell, new PressureWizard(editing));
    }

    @Override
    public boolean performFinish() {
        Trace trace = page.trace();
        boolean beside = page.keepsOtherTraces();
        Engine engine = editing.document().engine();
        editing.document().change("Import " + trace.getName(), () -> {
            if (beside) {
                List<Trace> traces = ((MeasuredPressure) engine.getPressure()).getTraces();
                traces.removeAll(traces.stream()
                        .filter(other -> Objects.equals(other.getSpeed(), trace.getSpeed()))
                        .toList());
                traces.add(trace);
            } else {
                TraceImport.replaceSource(engine, trace);
            }
        });
        editing.guide().select(List.of(trace));
        return true;
    }
}
