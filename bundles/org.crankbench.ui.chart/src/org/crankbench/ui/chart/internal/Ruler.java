package org.crankbench.ui.chart.internal;

import java.util.List;
import java.util.Optional;
import org.crankbench.core.chart.Axis;
import org.crankbench.model.units.Unit;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.ui.chart.render.Span;

/** Turns the SI numbers of one axis into plot coordinates: the display unit's numbers, or their logarithms. */
public record Ruler(Axis axis, Unit unit) {
    private static final double LEAST_RELATIVE_SPAN = 1e-6;

    static Ruler of(Axis axis, UnitSystem units) {
        return new Ruler(axis, units.display(axis.unit()));
    }

    boolean is(Axis.Scale scale) {
        return axis.scale() == scale;
    }

    /** Not finite for a number that a logarithmic axis cannot show. */
    double toPlot(double si) {
        return is(Axis.Scale.LOGARITHMIC) ? Math.log10(unit.fromSi(si)) : unit.fromSi(si);
    }

    double toSi(double plot) {
        return unit.toSi(is(Axis.Scale.LOGARITHMIC) ? Math.pow(10, plot) : plot);
    }

    String title() {
        return unit.heading(axis.label());
    }

    /** An SI number for reading, or the name of its category. */
    String describe(double si) {
        return category(si).orElseGet(() -> unit.format(si));
    }

    Optional<String> category(double position) {
        long index = Math.round(position);
        return index >= 0 && index < axis.categories().size()
                ? Optional.of(axis.categories().get((int) index))
                : Optional.empty();
    }

    /** A range that holds the data and ends at round numbers. */
    Span enclose(Span data, int ticks) {
        if (is(Axis.Scale.CATEGORIES)) {
            return new Span(-0.5, Math.max(1, axis.categories().size()) - 0.5);
        }
        Span span = data;
        if (data.length() <= LEAST_RELATIVE_SPAN * Math.abs(data.least())) {
            double margin = data.least() == 0 ? 1 : Math.abs(data.least()) / 10;
            span = new Span(data.least() - margin, data.greatest() + margin);
        }
        if (is(Axis.Scale.CRANK_ANGLE)) {
            return span;
        }
        return Ticks.outwards(
                span, is(Axis.Scale.LOGARITHMIC) ? Math.min(1, Ticks.step(span, ticks)) : Ticks.step(span, ticks));
    }

    /** At most about so many ticks. */
    List<Ticks.Tick> ticks(Span span, int most) {
        return switch (axis.scale()) {
            case LINEAR -> Ticks.linear(span, Ticks.step(span, most));
            case CRANK_ANGLE -> Ticks.linear(span, Ticks.angleStep(span, most));
            case LOGARITHMIC -> Ticks.logarithmic(span, most);
            case CATEGORIES -> Ticks.categories(span, axis.categories(), most);
        };
    }
}
