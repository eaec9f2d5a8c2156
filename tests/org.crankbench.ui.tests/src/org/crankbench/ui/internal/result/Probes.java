package org.crankbench.ui.internal.result;

import static org.crankbench.model.EnginePackage.Literals.ENGINE__GEOMETRY;
import static org.crankbench.model.EnginePackage.Literals.ENGINE__ROD;
import static org.crankbench.model.EnginePackage.Literals.GEOMETRY__BORE;
import static org.crankbench.model.EnginePackage.Literals.ROD__LENGTH;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.crankbench.core.Analysis;
import org.crankbench.core.AnalysisContext;
import org.crankbench.core.Progress;
import org.crankbench.core.Worksheet;
import org.crankbench.core.result.Proposal;
import org.crankbench.core.result.Result;
import org.crankbench.core.result.Table;
import org.crankbench.core.run.Calculation;
import org.crankbench.core.run.Outcome;
import org.crankbench.core.run.ReportWriter;
import org.crankbench.model.meta.Edit;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.model.units.Units;
import org.crankbench.ui.page.ResultPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** Contributions that stand in for other people's plug-ins. */
public final class Probes {
    static final AtomicInteger BORE_RUNS = new AtomicInteger();
    static final AtomicBoolean HOLD_BORE = new AtomicBoolean();
    static final AtomicBoolean HOLD_SLOW = new AtomicBoolean();

    static final double USUAL_BORE_LIMIT = 0.08;
    static final AtomicReference<Double> BORE_LIMIT = new AtomicReference<>(USUAL_BORE_LIMIT);

    private Probes() {}

    private static void waitWhile(AtomicBoolean held, Progress progress) {
        while (held.get()) {
            progress.report("Waiting", 0.5);
            progress.checkCancelled();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }

    /** Always throws. */
    public static final class Faulty implements Analysis {
        @Override
        public Result run(AnalysisContext context) {
            throw new IllegalStateException("a bolt has come loose");
        }
    }

    /** Reads the bore alone, and holds it against a limit. */
    public static final class Bore implements Analysis {
        @Override
        public Result run(AnalysisContext context) {
            assertNull(Display.getCurrent(), "It runs on the UI thread");
            BORE_RUNS.incrementAndGet();
            Worksheet sheet = context.worksheet();
            double bore = sheet.input("D", context.engine().part(ENGINE__GEOMETRY), GEOMETRY__BORE);
            waitWhile(HOLD_BORE, context.progress());
            sheet.value("area", "Area", "A_p", Units.SQUARE_MILLIMETRE).compute("π * D^2 / 4");
            sheet.check("bore", "Probed bore", bore, Units.MILLIMETRE)
                    .field("geometry.bore")
                    .atMost(BORE_LIMIT.get(), "The test");
            sheet.table(() -> Table.of("sizes", "Sizes")
                    .column("Part")
                    .column("Size", Units.MILLIMETRE)
                    .row("Bore", bore)
                    .build());
            sheet.propose(new Proposal(
                    "inch", "Round it", "Three inches.", List.of(new Edit.Assign("geometry.bore", "3 in"))));
            return sheet.result();
        }
    }

    /** Runs on demand, and reads the rod's length alone. */
    public static final class Slow implements Analysis {
        @Override
        public Result run(AnalysisContext context) {
            double length = context.engine().part(ENGINE__ROD).number(ROD__LENGTH);
            waitWhile(HOLD_SLOW, context.progress());
            Worksheet sheet = context.worksheet();
            sheet.check("length", "Probed rod", length, Units.MILLIMETRE).atMost(1, "The test");
            return sheet.result();
        }
    }

    /** Shows the first value. */
    public static final class SoundPage implements ResultPage {
        private Label label;

        @Override
        public void create(Composite parent) {
            label = new Label(parent, SWT.NONE);
        }

        @Override
        public void show(Outcome outcome, UnitSystem units) {
            label.setText(outcome.result().values().getFirst().term().format(units));
        }
    }

    /** Cannot be created. */
    public static final class BrokenPage implements ResultPage {
        @Override
        public void create(Composite parent) {
            throw new UnsupportedOperationException("no graphics card");
        }

        @Override
        public void show(Outcome outcome, UnitSystem units) {
            throw new AssertionError("It was never created");
        }
    }

    /** Writes the model's name and speed. */
    public static final class Report implements ReportWriter {
        @Override
        public void write(Calculation calculation, UnitSystem units, OutputStream out) throws IOException {
            String speed = Units.RPM.format(calculation.snapshot().speed().orElseThrow());
            out.write((calculation.origin() + " at " + speed).getBytes(StandardCharsets.UTF_8));
        }
    }
}
