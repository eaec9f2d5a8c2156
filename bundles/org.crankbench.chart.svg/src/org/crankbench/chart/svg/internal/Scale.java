package org.crankbench.chart.svg.internal;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import org.crankbench.core.chart.Axis;
import org.crankbench.model.units.Numbers;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.UnitSystem;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;

/** An axis of a chart in the unit in which it is shown. */
record Scale(Axis axis, Unit unit) {
    private static final int TICK_DIGITS = 10;
    private static final double QUARTER_TURN = 90;

    /** Angles are short, so more of them fit than of other numbers. */
    private static final double ANGLE_LABELS_PER_TICK = 1.5;

    /** Values that differ by less than this share of their size are drawn as one. */
    private static final double FLAT = 1e-9;

    /** The share of the range that stays free beyond the curves. */
    private static final double MARGIN = 0.05;

    /** A logarithmic axis shows no more, so that rounding noise near zero does not squeeze the rest. */
    private static final int MOST_DECADES = 14;

    static Scale of(Axis axis, UnitSystem units) {
        return new Scale(axis, units.display(axis.unit()));
    }

    /** A round step that divides a length into no more than so many parts. */
    static double step(double length, double parts) {
        return NumberAxis.createStandardTickUnits()
                .getCeilingTickUnit(length / parts)
                .getSize();
    }

    static String label(double value) {
        return Numbers.format(value, TICK_DIGITS).replace('-', '−');
    }

    /** Not a number where the axis has no place for the value, which leaves a gap in a curve. */
    double show(double si) {
        double value = unit.fromSi(si);
        return isLogarithmic() && value <= 0 ? Double.NaN : value;
    }

    boolean isLogarithmic() {
        return axis.scale() == Axis.Scale.LOGARITHMIC;
    }

    String title() {
        return unit.heading(axis.label());
    }

    /**
     * @param span of all that is drawn along the axis
     * @param padded whether to leave room beyond it
     * @param ticks about how many labels have room
     */
    ValueAxis build(DoubleSummaryStatistics span, boolean padded, double ticks) {
        double least = span.getCount() == 0 ? 1 : span.getMin();
        double greatest = span.getCount() == 0 ? 1 : span.getMax();
        return switch (axis.scale()) {
            case CATEGORIES -> categories();
            case LOGARITHMIC -> logarithmic(least, greatest, ticks);
            case LINEAR, CRANK_ANGLE -> linear(least, greatest, padded, ticks);
        };
    }

    private ValueAxis categories() {
        SymbolAxis names = new SymbolAxis(title(), axis.categories().toArray(String[]::new));
        names.setGridBandsVisible(false);
        names.setRange(-0.5, Math.max(1, axis.categories().size()) - 0.5);
        names.setTickUnit(new NumberTickUnit(1));
        return names;
    }

    private ValueAxis logarithmic(double least, double greatest, double ticks) {
        double last = Math.ceil(Math.log10(greatest) - FLAT);
        double first = Math.clamp(Math.floor(Math.log10(least) + FLAT), last - MOST_DECADES, last - 1);
        double stride = Math.ceil((last - first) / ticks);
        LogAxis decades = new LogAxis(title());
        decades.setRange(Math.pow(10, Math.floor(first / stride) * stride), Math.pow(10, last));
        decades.setTickUnit(new NumberTickUnit(stride, new TickFormat(), stride == 1 ? 9 : 1));
        decades.setNumberFormatOverride(new TickFormat());
        decades.setMinorTickMarksVisible(true);
        return decades;
    }

    private ValueAxis linear(double least, double greatest, boolean padded, double ticks) {
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        boolean flat = greatest - least <= FLAT * size || size < FLAT;
        double margin = padded ? MARGIN * (greatest - least) : 0;
        if (flat) {
            margin = size < FLAT ? 1 : size / 2;
        }
        double lower = least == 0 && !flat ? 0 : least - margin;
        double upper = greatest + margin;
        double step = step(upper - lower, ticks);
        if (axis.scale() == Axis.Scale.CRANK_ANGLE && upper - lower >= QUARTER_TURN) {
            double leastStep = (upper - lower) / ticks / ANGLE_LABELS_PER_TICK;
            step = leastStep <= QUARTER_TURN / 3
                    ? QUARTER_TURN / 3
                    : QUARTER_TURN * Math.ceil(leastStep / QUARTER_TURN);
        }
        NumberAxis numbers = new NumberAxis(title());
        numbers.setRange(lower, upper);
        numbers.setTickUnit(new NumberTickUnit(step));
        numbers.setNumberFormatOverride(new TickFormat(step));
        return numbers;
    }

    /** Prints ticks as the rest of the product prints numbers, in every locale. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final double zero;

        TickFormat() {
            this(0);
        }

        TickFormat(double step) {
            zero = step * FLAT;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(label(Math.abs(number) < zero ? 0 : number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("Ticks are never read back");
        }
    }
}
