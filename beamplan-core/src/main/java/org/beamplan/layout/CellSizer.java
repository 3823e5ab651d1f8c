package org.beamplan.layout;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.internal.Golden;
import org.beamplan.layout.Layout.Site;
import org.beamplan.layout.Mesh.EdgePoint;
import org.beamplan.layout.Patch.Point;

/**
 * Gives each cell the width that needs the least dwell, with no smoothing. A beam's ln SNR is concave in u and v, so its
 * worst point over a cell is a corner, or lies on an arc of the sector's edge, where it is bounded piece by piece.
 *
 * <p>One instance serves one layout.
 */
final class CellSizer {
    /** How far an arc may stray from the chords that stand for it, as a share of the cell's size. */
    private static final double ARC_TOLERANCE = 1e-4;

    private static final double FARTHEST_AXIS = 1 - 1e-9;
    private static final int MAX_HALVINGS = 40;

    private final Mesh mesh;
    private final double[] x;
    private final BeamLaw law;
    private final double worstScanLoss;
    private final double mostNeed;
    private final int mostSites;
    private final List<Site> sites = new ArrayList<>();
    /** How far the present cell's arcs may lie outside its points. */
    private double stray;

    private CellSizer(Mesh mesh, double[] x, Continuum continuum, double mostNeed, int mostSites) {
        this.mesh = mesh;
        this.x = x;
        this.mostNeed = mostNeed;
        this.mostSites = mostSites;
        law = continuum.law;
        worstScanLoss = law.scanLoss(mesh.face().w(continuum.region.worstCorner()));
    }

    /** One beam for each cell. */
    static Layout whole(Mesh mesh, double[] x, Continuum continuum) {
        return new CellSizer(mesh, x, continuum, Double.POSITIVE_INFINITY, 0).layout();
    }

    /**
     * Halves each cell that the longest dwell cannot bring to the mesh's SNR, until it can. Where a corner of the sector
     * is barely in reach, cells must shrink faster than rows can follow.
     */
    static Layout split(Mesh mesh, double[] x, Continuum continuum, int mostSites) {
        double mostNeed = Layout.mostNeed(continuum.law, continuum.allowed(x[x.length - 1]));
        return new CellSizer(mesh, x, continuum, mostNeed, mostSites).layout();
    }

    private Layout layout() {
        for (int c = 0; c < mesh.cells().length; c++) {
            Point axis = new Point(x[mesh.firstAxis() + 2 * c], x[mesh.firstAxis() + 2 * c + 1]);
            List<Point> points = points(c, axis);
            Site site = site(axis, points);
            if (site.need() <= mostNeed) {
                sites.add(site);
            } else {
                cover(Patch.around(points), c, 0);
            }
        }
        return new Layout(sites);
    }

    private void cover(Patch patch, int cell, int halvings) {
        Site site = site(patch.centre(), patch.corners());
        // The count allows for the cells and halves that are still to come.
        boolean mayHalve = halvings < MAX_HALVINGS && sites.size() + halvings + mesh.cells().length - cell < mostSites;
        if (site.need() > mostNeed && mayHalve) {
            patch.halves().forEach(half -> cover(half, cell, halvings + 1));
        } else {
            sites.add(site);
        }
    }

    private List<Point> points(int c, Point axis) {
        List<Point> points = new ArrayList<>();
        stray = 0;
        for (int point : mesh.cells()[c]) {
            if (point < mesh.innerPoints()) {
                points.add(new Point(x[2 * point], x[2 * point + 1]));
            } else {
                addArc(mesh.edgePoints().get(point - mesh.innerPoints()), axis, points);
            }
        }
        return points;
    }

    private void addArc(EdgePoint arc, Point axis, List<Point> points) {
        if (arc.from() == arc.to()) {
            return;
        }
        double from = x[arc.from()];
        double length = x[arc.to()] - from;
        Face.Spot start = arc.spot(mesh.face(), from);
        double nearestToPlane =
                Math.min(start.w(), arc.spot(mesh.face(), from + length).w());
        double size = Math.min(Math.hypot(start.u() - axis.u(), start.v() - axis.v()), nearestToPlane / 20);
        int pieces = 1 + (int) (Math.abs(length) / Math.sqrt(8 * ARC_TOLERANCE * Math.max(1e-6, size)));
        // An arc of a circle of radius at most 1 strays from its chord by at most an eighth of its angle squared.
        stray = Math.max(stray, length * length / pieces / pieces / 8);
        for (int i = 0; i <= pieces; i++) {
            Face.Spot spot = arc.spot(mesh.face(), from + length * i / pieces);
            points.add(new Point(spot.u(), spot.v()));
        }
    }

    private Site site(Point wanted, List<Point> points) {
        double inwards = Math.min(1, FARTHEST_AXIS / Math.hypot(wanted.u(), wanted.v()));
        Point axis = new Point(wanted.u() * inwards, wanted.v() * inwards);
        double[] offsets = new double[points.size()];
        double[] scanLosses = new double[offsets.length];
        double farthest = 0;
        for (int k = 0; k < offsets.length; k++) {
            Point point = points.get(k);
            double offset = Math.sqrt(point.distanceSquared(axis)) + stray;
            double radius = Math.sqrt(point.u() * point.u() + point.v() * point.v()) + stray;
            offsets[k] = offset * offset;
            scanLosses[k] = law.scanLoss(1 - radius * radius) / 2;
            farthest = Math.max(farthest, offsets[k]);
        }
        double widest = law.widths.clamp(Math.sqrt(law.bestWidthSquared(farthest)));
        double width = Golden.minimise(w -> need(w, offsets, scanLosses), law.widths.clamp(widest / 2), widest, 22);
        // A cell may stick out of the sector, where it need not cover; no direction inside is worse than the corner.
        double need = need(width, offsets, scanLosses);
        double atWorst = need(widest, new double[] {farthest}, new double[] {worstScanLoss});
        return need <= atWorst
                ? new Site(axis.u(), axis.v(), width, need)
                : new Site(axis.u(), axis.v(), widest, atWorst);
    }

    private double need(double width, double[] offsets, double[] scanLosses) {
        double rollOff = law.rollOff / (width * width);
        double worst = 0;
        for (int k = 0; k < offsets.length; k++) {
            worst = Math.max(worst, rollOff * offsets[k] + scanLosses[k]);
        }
        return law.needOnAxis(width * width) + worst;
    }
}
