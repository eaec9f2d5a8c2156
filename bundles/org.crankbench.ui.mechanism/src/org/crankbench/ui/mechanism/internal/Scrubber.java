package org.crankbench.ui.mechanism.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.crankbench.kinematics.Arrangement;
import org.crankbench.ui.kit.Appearance;
import org.crankbench.ui.kit.CrankCursor;
import org.crankbench.ui.kit.Face;
import org.crankbench.ui.kit.Focus;
import org.crankbench.ui.kit.Ink;
import org.crankbench.ui.kit.Pen;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A play button and a slider over one cycle, marked where each cylinder fires. It moves the shared crank cursor. */
final class Scrubber extends Canvas {

    private static final int BUTTON = 34;
    private static final String WIDEST_ANGLE = "−360°";
    private static final int KNOB = 6;
    private static final int FRAME_MILLIS = 33;
    private static final double RADIANS_PER_SECOND = Math.toRadians(150);
    private static final int LARGE_STEP_DEGREES = 15;

    private final Runnable frame = this::advance;
    private final int labelWidth = Pen.measure(this, pen -> pen.width(WIDEST_ANGLE)) + 3 * KNOB;
    private double cycle = 4 * Math.PI;
    private List<Double> firing = List.of();
    private boolean playing;
    private boolean dragging;
    private long lastFrame;
    private double played;

    Scrubber(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(new Pen(event.gc)));
        addListener(SWT.MouseDown, event -> {
            setFocus();
            dragging = event.x >= BUTTON;
            if (dragging) {
                drag(event.x);
            } else {
                setPlaying(!playing);
            }
        });
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0 && dragging) {
                drag(event.x);
            }
        });
        addListener(SWT.KeyDown, this::type);
        Focus.leaveByTab(this);
        CrankCursor.moved().listen(this, this::redraw);
        Appearance.changed().listen(this, this::redraw);
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(
                Math.max(0, width),
                Pen.measure(this, pen -> pen.use(Face.SUBSCRIPT).height()) + 2 * KNOB + 4);
    }

    /** Forgets the engine, and stops. */
    void clear() {
        firing = List.of();
        setPlaying(false);
    }

    void show(Linkage linkage) {
        cycle = linkage.cycle();
        firing = linkage.arrangement().cylinders().stream()
                .map(Arrangement.Cylinder::firingAngle)
                .toList();
        redraw();
    }

    void setPlaying(boolean play) {
        playing = play;
        lastFrame = System.nanoTime();
        played = angle();
        getDisplay().timerExec(play ? FRAME_MILLIS : -1, frame);
        redraw();
    }

    /** Turns by the time that has passed, so that a slow machine drops frames instead of slowing down. */
    private void advance() {
        if (!isDisposed() && playing) {
            long now = System.nanoTime();
            played = centred(played + RADIANS_PER_SECOND * (now - lastFrame) / TimeUnit.SECONDS.toNanos(1));
            lastFrame = now;
            CrankCursor.moveTo(played);
            getDisplay().timerExec(FRAME_MILLIS, frame);
        }
    }

    private void type(Event event) {
        int step = (event.stateMask & SWT.SHIFT) != 0 ? LARGE_STEP_DEGREES : 1;
        switch (event.keyCode) {
            case ' ' -> setPlaying(!playing);
            case SWT.ARROW_LEFT -> stopAt(Math.toDegrees(angle()) - step);
            case SWT.ARROW_RIGHT -> stopAt(Math.toDegrees(angle()) + step);
            case SWT.HOME -> stopAt(0);
            default -> event.doit = true;
        }
    }

    private void drag(int x) {
        stopAt(Math.toDegrees(cycle) * (Math.clamp((x - BUTTON - KNOB) / (double) trackLength(), 0, 1) - 0.5));
    }

    private void stopAt(double degrees) {
        setPlaying(false);
        CrankCursor.moveTo(centred(Math.toRadians(Math.round(degrees))));
    }

    private double angle() {
        return centred(CrankCursor.angle().orElse(0));
    }

    /** Within half a cycle of firing, as on the charts. */
    private double centred(double angle) {
        return Math.IEEEremainder(angle, cycle);
    }

    private int trackLength() {
        return Math.max(1, getClientArea().width - BUTTON - KNOB - labelWidth);
    }

    private int pixel(double angle) {
        return BUTTON + KNOB + (int) Math.round((centred(angle) / cycle + 0.5) * trackLength());
    }

    /** The numbers of the cylinders by the pixel at which they fire. Those that fire together share a mark. */
    Map<Integer, String> firingMarks() {
        Map<Integer, String> marks = new HashMap<>();
        for (int i = 0; i < firing.size(); i++) {
            marks.merge(pixel(firing.get(i)), Integer.toString(i + 1), (earlier, later) -> earlier + "+" + later);
        }
        return marks;
    }

    private void paint(Pen pen) {
        GC gc = pen.gc();
        int middle = getSize().y / 2;
        int track = getSize().y - KNOB - 2;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Ink.BAND.color());
        gc.fillRectangle(getClientArea());
        gc.setBackground(Ink.RULE.color());
        gc.fillRectangle(BUTTON + KNOB, track - 1, trackLength(), 2);
        firingMarks().forEach((x, numbers) -> {
            gc.fillRectangle(x, track - 4, 1, 8);
            pen.use(Face.SUBSCRIPT, Ink.FAINT).centred(numbers, x, 2);
        });
        gc.setBackground(Ink.ACCENT.color());
        gc.fillOval(pixel(angle()) - KNOB, track - KNOB, 2 * KNOB, 2 * KNOB);
        if (playing) {
            gc.fillRectangle(11, middle - 6, 4, 12);
            gc.fillRectangle(18, middle - 6, 4, 12);
        } else {
            gc.fillPolygon(new int[] {12, middle - 7, 24, middle, 12, middle + 7});
        }
        String degrees = Pen.signed(Math.round(Math.toDegrees(angle())) + "°");
        pen.use(Face.NORMAL, Ink.TEXT).right(degrees, getClientArea().width - KNOB, middle - pen.height() / 2);
    }
}
