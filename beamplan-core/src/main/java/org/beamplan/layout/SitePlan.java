package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.design.Allocation;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.search.LayoutChoice;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Site;

/** The plans of a site's parts, with the ranges that each transmitter's budget grants. The lists run as the parts do. */
public final class SitePlan implements Allocation<PlanResult> {
    private final Site site;
    private final List<PlanResult> wanted;
    private final List<PlanResult> granted = new ArrayList<>();
    private final List<PartPlanner> planners = new ArrayList<>();

    /** Transmitters with the same tasks are planned once, and the others side by side. */
    private SitePlan(Site site, List<PlanResult> wanted, List<PartPlanner> known) {
        this.site = site;
        this.wanted = wanted;
        List<Site.Part> parts = site.parts();
        Map<List<Integer>, Sharing> sharings = new LinkedHashMap<>();
        Map<Integer, Sharing> ofPart = new HashMap<>();
        for (List<Integer> own : site.transmitters()) {
            List<Integer> twins =
                    own.stream().map(part -> parts.get(part).twin()).toList();
            Sharing sharing = sharings.computeIfAbsent(
                    twins,
                    key -> new Sharing(
                            own.stream().map(parts::get).toList(), twin -> known.get(own.get(twins.indexOf(twin)))));
            own.forEach(part -> ofPart.put(part, sharing));
        }
        List<Sharing> distinct = List.copyOf(sharings.values());
        List<Map<Integer, PlanResult>> grants = Parallel.map(distinct, sharing -> sharing.grant(site.maxLoad()));
        for (int i = 0; i < parts.size(); i++) {
            Sharing sharing = Objects.requireNonNull(ofPart.get(i));
            granted.add(underLimit(Objects.requireNonNull(
                    grants.get(distinct.indexOf(sharing)).get(parts.get(i).twin()))));
            planners.add(sharing.planner(parts.get(i).twin()));
        }
    }

    /** The listener is told of each task that has been laid out at its wanted range. */
    static SitePlan of(Site given, Runnable listener) {
        Site site = given.withScenarios(
                part -> part.scenario().toBuilder().maxLoad(given.maxLoad()).build());
        List<Site.Part> parts = site.parts();
        List<PartPlanner> planners = new ArrayList<>();
        parts.forEach(part -> planners.add(
                part.twin() < planners.size() ? planners.get(part.twin()) : new PartPlanner(part.scenario())));
        List<Integer> twins = parts.stream().map(Site.Part::twin).distinct().toList();
        // Where even the edgeless load is over the budget, ranges are sure to give way.
        boolean mayFit = parts.stream()
                        .allMatch(part ->
                                part.demand().minRange() == part.scenario().range())
                || SitePlanner.edgelessLoad(site) <= site.maxLoad();
        List<PlanResult> plans = Parallel.map(twins, twin -> {
            Demand demand = parts.get(twin).demand();
            double range = demand.scenario().range();
            PlanResult plan = demand.minRange() < range
                    ? planners.get(twin).tryAfresh(range, mayFit ? LayoutChoice.THOROUGH : LayoutChoice.QUICK)
                    : planners.get(twin).planAfresh(range);
            listener.run();
            return plan;
        });
        return new SitePlan(
                site,
                parts.stream()
                        .map(part -> plans.get(twins.indexOf(part.twin())))
                        .toList(),
                planners);
    }

    private PlanResult underLimit(PlanResult result) {
        return result instanceof Plan plan && plan.scenario().maxLoad() != site.maxLoad()
                ? plan.withMaxLoad(site.maxLoad())
                : result;
    }

    /** The site as it was planned, with any tilt, ranges and receivers that were chosen for it. */
    public Site site() {
        return site;
    }

    @Override
    public List<Demand> demands() {
        return site.parts().stream().map(Site.Part::demand).toList();
    }

    @Override
    public List<PlanResult> wanted() {
        return wanted;
    }

    @Override
    public List<PlanResult> granted() {
        return Collections.unmodifiableList(granted);
    }

    @Override
    public double maxLoad() {
        return site.maxLoad();
    }

    @Override
    public SitePlan withMaxLoad(double maxLoad) {
        return new SitePlan(site.withMaxLoad(maxLoad), wanted, planners);
    }

    /** The load of the busiest face, or the sum if the faces share time. */
    @Override
    public double load() {
        return site.load(part -> granted.get(part).load());
    }

    /**
     * The beams and their times, for a {@link Timeline}.
     *
     * @throws java.util.NoSuchElementException if some part has no plan
     */
    public List<Scan> scans() {
        return granted.stream().map(result -> result.orElseThrow().scan()).toList();
    }
}
