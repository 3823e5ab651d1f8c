package org.beamplan.app.map;

import java.util.Comparator;
import java.util.List;
import org.beamplan.app.result.Result;

/** What a result's real beams see at some levels: a map for each sector that has any. */
public record SiteMap(Result result, List<Level> levels, List<SectorMap> sectors) {
    private static final double LEADING_SHARE = 0.7;

    /** With no levels, at some that suit the ceilings. */
    public static SiteMap of(Result result, List<Level> levels) {
        return of(result, levels.isEmpty() ? Level.suiting(result) : levels, false);
    }

    /** Coarse and quick, for a moving slider. */
    public static SiteMap rough(Result result) {
        return of(result, Level.suiting(result), true);
    }

    private static SiteMap of(Result result, List<Level> levels, boolean isRough) {
        return new SiteMap(
                result,
                levels,
                result.whole().sectors().stream()
                        .filter(sector -> sector.parts().stream()
                                .anyMatch(part -> part.check().isPresent()))
                        .map(sector -> new SectorMap(new Watch(sector), levels, isRough))
                        .toList());
    }

    /** The longest of the sectors', in metres. */
    public double radius() {
        return sectors.stream()
                .mapToDouble(sector -> sector.watch().radius())
                .max()
                .orElseThrow();
    }

    /** The level to show first: one that the longest sector covers in part, since that tells most. */
    public int leadingLevel() {
        int best = 0;
        for (int level = 1; level < levels.size(); level++) {
            best = Math.abs(coveredShare(level) - LEADING_SHARE) < Math.abs(coveredShare(best) - LEADING_SHARE)
                    ? level
                    : best;
        }
        return best;
    }

    private double coveredShare(int level) {
        return sectors.stream()
                .max(Comparator.comparingDouble(sector -> sector.watch().radius()))
                .map(sector -> sector.share(level, Cover.COVERED))
                .orElse(0.0);
    }
}
