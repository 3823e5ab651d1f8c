package org.beamplan.app.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Terms;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.app.chart.Chart.Spacing;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.layout.Scan;
import org.beamplan.layout.Timeline;
import org.beamplan.scenario.Site;

/** The start of a timeline, with one lane for each face. */
final class TimelineChart {
    /** On the busiest face. More would be too thin to tell apart. */
    private static final int DWELLS = 60;

    private TimelineChart() {}

    static Fields of(Answer answer, Timeline timeline) {
        Terms terms = answer.terms();
        List<Site.Part> parts = answer.site().parts();
        List<Scan> scans = answer.timing().scans();
        int[] counts = new int[answer.site().bearings().size()];
        Map<String, List<List<Double>>> spans = new LinkedHashMap<>();
        terms.bySector().forEach(own -> spans.put(terms.sectorName(own.get(0)), new ArrayList<>()));
        double end = 0;
        for (Timeline.Dwell dwell : timeline) {
            int face = parts.get(dwell.part()).face();
            if (++counts[face] > DWELLS) {
                break;
            }
            double until = dwell.start()
                    + scans.get(dwell.part()).beams().get(dwell.beam()).dwellTime();
            spans.computeIfAbsent(terms.sectorName(dwell.part()), name -> new ArrayList<>())
                    .add(List.of(dwell.start(), until, (double) face));
            end = Math.max(end, until);
        }
        List<String> names = List.copyOf(spans.keySet());
        return Chart.heading(
                        "timeline",
                        "spans",
                        "The start of the timeline",
                        "Each bar is a dwell. The gaps are free for other work, which waits "
                                + Show.time(timeline.longestBusy()) + " at most.")
                .put("x", new Scale("Time (s)", Spacing.LINEAR, 0, end).fields())
                .put(
                        "lanes",
                        answer.site().bearings().stream()
                                .map(bearing -> answer.study().hasFaces()
                                        ? "Face " + Show.plain(Math.toDegrees(bearing)) + "°"
                                        : "Radar")
                                .toList())
                .put(
                        "series",
                        names.stream()
                                .map(name -> new Fields()
                                        .put("name", answer.study().hasSectors() ? name : "Search")
                                        .put("colour", RangeHeightChart.colour(names.indexOf(name)))
                                        .put("spans", spans.get(name)))
                                .toList());
    }
}
