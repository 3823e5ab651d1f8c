package org.beamplan.layout;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.internal.Golden;
import org.beamplan.layout.Mesh.EdgePoint;

/**
 * Gives each cell the width that needs the least dwell, with no smoothing. A beam's ln SNR is concave in u and v, so its
 * worst point over a cell is a corner, or lies on an arc of the sector's edge, where it is bounded piece by piece.
 */
final class CellSizer {
    /** How far an arc may stray from the chords that stand for it, as a share of the cell's size. */
    private static final double ARC_TOLERANCE = 1e-4;

    private static final double FARTHEST_AXIS = 1 - 1e-9;

    private final Mesh mesh;
    private final double[] x;
    private final BeamLaw law;
    private final List<Corner> corners = new ArrayList<>();
    private double axisU;
    private double axisV;

    private record Corner(double offsetSquared, double scanLoss) {}

    private CellSizer(Mesh mesh, double[] x, BeamLaw law) {
        this.mesh = mesh;
        this.x = x;
        this.law = law;
    }

    static Layout layout(Mesh mesh, double[] x, BeamLaw law) {
        CellSizer sizer = new CellSizer(mesh, x, law);
        List<Layout.Site> sites = new ArrayList<>();
        for (int c = 0; c < mesh.cells().length; c++) {
            sites.add(sizer.site(c));
        }
        return new Layout(sites);
    }

    private Layout.Site site(int c) {
        axisU = x[mesh.firstAxis() + 2 * c];
        axisV = x[mesh.firstAxis() + 2 * c + 1];
        double inwards = Math.min(1, FARTHEST_AXIS / Math.sqrt(axisU * axisU + axisV * axisV));
        axisU *= inwards;
        axisV *= inwards;
        corners.clear();
        for (int point : mesh.cells()[c]) {
            if (point < mesh.innerPoints()) {
                double u = x[2 * point];
                double v = x[2 * point + 1];
                add(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)), 0);
            } else {
                addArc(mesh.edgePoints().get(point - mesh.innerPoints()));
            }
        }
        double farthest = 0;
        for (Corner corner : corners) {
            farthest = Math.max(farthest, corner.offsetSquared);
        }
        double widest = law.widths.clamp(Math.sqrt(law.bestWidthSquared(farthest)));
        double width = Golden.minimise(this::need, law.widths.clamp(widest / 2), widest, 22);
        return new Layout.Site(axisU, axisV, width, need(width));
    }

    private void addArc(EdgePoint arc) {
        if (arc.from() == arc.to()) {
            return;
        }
        double from = x[arc.from()];
        double length = x[arc.to()] - from;
        Face.Spot start = arc.spot(mesh.face(), from);
        double nearestToPlane =
                Math.min(start.w(), arc.spot(mesh.face(), from + length).w());
        double size = Math.max(1e-5, Math.min(Math.hypot(start.u() - axisU, start.v() - axisV), nearestToPlane));
        int pieces = 1 + (int) (Math.abs(length) / Math.sqrt(8 * ARC_TOLERANCE * size));
        // An arc of a circle of radius at most 1 strays from its chord by at most an eighth of its angle squared.
        double stray = length * length / pieces / pieces / 8;
        for (int i = 0; i <= pieces; i++) {
            Face.Spot spot = arc.spot(mesh.face(), from + length * i / pieces);
            add(spot.u(), spot.v(), spot.w(), stray);
        }
    }

    private void add(double u, double v, double w, double stray) {
        double offset = Math.sqrt((u - axisU) * (u - axisU) + (v - axisV) * (v - axisV)) + stray;
        corners.add(new Corner(offset * offset, law.scanLoss(w - stray)));
    }

    private double need(double width) {
        double rollOff = law.rollOff / (width * width);
        double worst = 0;
        for (Corner corner : corners) {
            worst = Math.max(worst, rollOff * corner.offsetSquared + corner.scanLoss);
        }
        return law.needOnAxis(width * width) + worst;
    }
}
