package org.beamplan.app.chart;

import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads what a chart plots. */
final class Plotted {
    private Plotted() {}

    /** Where the first stretch of a line that passes x does so. */
    static double at(JsonNode variant, String name, double x) {
        JsonNode points = variant.get("series")
                .valueStream()
                .filter(series -> series.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow()
                .get("points");
        int i = 1;
        while (points.get(i).get(0).asDouble() < x) {
            i++;
        }
        double[] ends = Stream.of(points.get(i - 1), points.get(i))
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        return ends[1] + (ends[3] - ends[1]) * (x - ends[0]) / (ends[2] - ends[0]);
    }
}
