package org.crankbench.ui.internal.app;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleToIntFunction;
import org.crankbench.ui.chart.render.Span;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** A slider slim enough for a tool bar, which the native ones are not. A notch marks the model's own speed. */
final class SpeedSlider extends Canvas {
    private static final int KNOB = 7;
    private static final int RPM_STEP = 10;
    private static final int RPM_PER_KEY = 50;
    private static final int RPM_PER_PAGE = 500;

    private final DoubleConsumer onChoice;
    private Optional<Span> range = Optional.empty();
    private double rpm;
    private double marked;

    /** @param onChoice takes revolutions per minute, as does everything here */
    SpeedSlider(Composite parent, DoubleConsumer onChoice) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.onChoice = onChoice;
        addListener(SWT.Paint, event -> paint(event.gc));
        Listener drag = event -> range.filter(span -> event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0)
                .ifPresent(span -> choose(span.least() + span.length() * (event.x - KNOB - 1) / trackLength()));
        addListener(SWT.MouseDown, event -> setFocus());
        addListener(SWT.MouseDown, drag);
        addListener(SWT.MouseMove, drag);
        addListener(SWT.MouseWheel, event -> choose(rpm + Integer.signum(event.count) * RPM_PER_KEY));
        addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_LEFT -> choose(rpm - RPM_PER_KEY);
                case SWT.ARROW_RIGHT -> choose(rpm + RPM_PER_KEY);
                case SWT.PAGE_DOWN -> choose(rpm - RPM_PER_PAGE);
                case SWT.PAGE_UP -> choose(rpm + RPM_PER_PAGE);
                default -> event.doit = true;
            }
        });
        Focus.leaveByTab(this);
        Appearance.changed().listen(this, this::redraw);
    }

    void show(Span span, double chosen, double own) {
        range = Optional.of(span);
        rpm = chosen;
        marked = own;
        redraw();
    }

    void clear() {
        range = Optional.empty();
        redraw();
    }

    private void choose(double wanted) {
        range.ifPresent(span ->
                onChoice.accept(Math.clamp(Math.rint(wanted / RPM_STEP) * RPM_STEP, span.least(), span.greatest())));
    }

    private int trackLength() {
        return Math.max(1, getSize().x - 2 * KNOB - 2);
    }

    private void paint(GC gc) {
        int middle = getSize().y / 2;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Ink.RULE.color());
        gc.fillRoundRectangle(KNOB + 1, middle - 2, trackLength(), 4, 4, 4);
        range.ifPresent(span -> {
            DoubleToIntFunction pixel =
                    speed -> KNOB + 1 + (int) (trackLength() * (speed - span.least()) / span.length());
            gc.setBackground(Ink.FAINT.color());
            gc.fillRectangle(pixel.applyAsInt(marked), middle - KNOB, 1, 2 * KNOB);
            gc.setBackground(Ink.ACCENT.color());
            gc.fillRoundRectangle(KNOB + 1, middle - 2, pixel.applyAsInt(rpm) - KNOB, 4, 4, 4);
            gc.fillOval(pixel.applyAsInt(rpm) - KNOB, middle - KNOB, 2 * KNOB, 2 * KNOB);
        });
    }
}
