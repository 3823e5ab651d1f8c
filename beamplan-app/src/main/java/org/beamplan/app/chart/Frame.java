package org.beamplan.app.chart;

import java.util.List;
import org.beamplan.app.chart.Chart.Point;

/** A square of ground seen from above, in metres east and north of the site, true in bearing and distance from it. */
record Frame(double west, double north, double side) {
    /** Of the side, on each side: room for the labels at the rim. */
    private static final double MARGIN = 0.06;

    static Frame around(List<Point> points) {
        var east = points.stream().mapToDouble(Point::x).summaryStatistics();
        var north = points.stream().mapToDouble(Point::y).summaryStatistics();
        double side = (1 + 2 * MARGIN) * Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
        return new Frame(
                (east.getMin() + east.getMax() - side) / 2, (north.getMin() + north.getMax() + side) / 2, side);
    }

    static Point at(double bearing, double distance) {
        return new Point(distance * Math.sin(bearing), distance * Math.cos(bearing));
    }

    /** Takes shares of the side, from the top left. */
    Point place(double across, double down) {
        return new Point(west + across * side, north - down * side);
    }
}
