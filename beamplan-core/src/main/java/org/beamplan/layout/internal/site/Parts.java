package org.beamplan.layout.internal.site;

import java.util.List;
import java.util.function.IntFunction;
import org.beamplan.design.internal.FrameLimits;
import org.beamplan.internal.Parallel;
import org.beamplan.scenario.Site;

/** Work on a site's parts, which is done once for twins. */
final class Parts {
    private Parts() {}

    /** The places of the parts that are no twin of an earlier one. */
    static List<Integer> distinct(Site site) {
        return site.parts().stream().map(Site.Part::twin).distinct().toList();
    }

    /** A result for every part, from work on the places of the distinct ones, side by side. */
    static <T> List<T> map(Site site, IntFunction<T> work) {
        List<Integer> distinct = distinct(site);
        List<T> results = Parallel.map(distinct, work::apply);
        return site.parts().stream()
                .map(part -> results.get(distinct.indexOf(part.twin())))
                .toList();
    }

    static boolean mayGiveWay(Site site) {
        return site.parts().stream()
                .anyMatch(part -> part.demand().minRange() < part.scenario().range());
    }

    static FrameLimits frameLimits(Site site) {
        return new FrameLimits(site.parts().stream().map(Site.Part::scenario));
    }

    static Site atLeastRanges(Site site) {
        return site.withScenarios(
                part -> part.scenario().withRange(part.demand().minRange()));
    }
}
