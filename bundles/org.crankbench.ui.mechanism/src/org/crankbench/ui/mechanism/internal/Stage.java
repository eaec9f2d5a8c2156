package org.crankbench.ui.mechanism.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Places the two views of an engine side by side or one above the other, at the one greatest scale at which both fit.
 *
 * @param viewpoint that of the lengthwise view
 */
record Stage(Camera end, Camera lengthwise, Viewpoint viewpoint, Rectangle endArea, Rectangle lengthwiseArea) {
    private static final int SWEEP_STEPS = 12;

    /** The corners of the box that the engine sweeps. */
    record Envelope(Vector least, Vector greatest) {
        static Envelope of(Linkage linkage) {
            List<Vector> points = IntStream.range(0, SWEEP_STEPS)
                    .boxed()
                    .flatMap(step -> Assembly.at(linkage, 2 * Math.PI * step / SWEEP_STEPS).stream())
                    .flatMap(solid -> solid.points().stream())
                    .toList();
            DoubleSummaryStatistics x = points.stream().mapToDouble(Vector::x).summaryStatistics();
            DoubleSummaryStatistics y = points.stream().mapToDouble(Vector::y).summaryStatistics();
            DoubleSummaryStatistics z = points.stream().mapToDouble(Vector::z).summaryStatistics();
            return new Envelope(
                    new Vector(x.getMin(), y.getMin(), z.getMin()), new Vector(x.getMax(), y.getMax(), z.getMax()));
        }

        double size(Vector axis) {
            return greatest.dot(axis) - least.dot(axis);
        }

        /** A camera that has the box in the middle of an area. */
        Camera camera(Vector right, Vector up, double scale, Rectangle area) {
            Vector twiceMiddle = least.plus(greatest, 1);
            return new Camera(
                    right,
                    up,
                    scale,
                    area.x + (area.width - scale * twiceMiddle.dot(right)) / 2,
                    area.y + (area.height + scale * twiceMiddle.dot(up)) / 2);
        }
    }

    /** @param margin the room in pixels round each view, for labels */
    static Stage fit(Envelope envelope, Viewpoint viewpoint, Rectangle area, int margin) {
        double endWidth = envelope.size(Vector.ACROSS);
        double endHeight = envelope.size(Vector.UP);
        double otherWidth = envelope.size(viewpoint.right());
        double otherHeight = envelope.size(viewpoint.up());
        double beside = Math.min(
                (area.width - 5.0 * margin) / (endWidth + otherWidth),
                (area.height - 2.0 * margin) / Math.max(endHeight, otherHeight));
        double stacked = Math.min(
                (area.width - 2.0 * margin) / Math.max(endWidth, otherWidth),
                (area.height - 5.0 * margin) / (endHeight + otherHeight));
        double scale = Math.max(1, Math.max(beside, stacked));
        Rectangle endArea;
        Rectangle otherArea;
        if (beside >= stacked) {
            int width = (int) (area.width + scale * (endWidth - otherWidth)) / 2;
            endArea = new Rectangle(area.x, area.y, width, area.height);
            otherArea = new Rectangle(area.x + width, area.y, area.width - width, area.height);
        } else {
            int height = (int) (area.height + scale * (endHeight - otherHeight)) / 2;
            endArea = new Rectangle(area.x, area.y, area.width, height - margin);
            otherArea = new Rectangle(area.x, area.y + height, area.width, area.height - height);
        }
        return new Stage(
                envelope.camera(Vector.ACROSS, Vector.UP, scale, endArea),
                envelope.camera(viewpoint.right(), viewpoint.up(), scale, otherArea),
                viewpoint,
                endArea,
                otherArea);
    }
}
