package org.beamplan.app.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.layout.Scan;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.Timeline;

/**
 * A plan's timeline, or why it has none.
 *
 * @param scans with their start times; without a timeline, each spread over its own frame
 */
public record Timing(Optional<Timeline> timeline, Optional<String> whyNot, List<Scan> scans) {
    static Timing of(SitePlan plan, OptionalDouble duration) {
        if (Double.isInfinite(plan.load())) {
            return new Timing(Optional.empty(), Optional.empty(), List.of());
        }
        try {
            Timeline timeline = duration.isPresent()
                    ? Timeline.of(plan.site(), plan.scans(), duration.getAsDouble())
                    : Timeline.of(plan.site(), plan.scans());
            return new Timing(Optional.of(timeline), Optional.empty(), timeline.scans());
        } catch (Timeline.DoesNotFitException e) {
            return new Timing(
                    Optional.empty(), Optional.of("There is no timeline: " + e.getMessage() + "."), plan.scans());
        }
    }
}
