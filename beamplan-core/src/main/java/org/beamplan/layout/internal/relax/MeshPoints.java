package org.beamplan.layout.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Mesh.EdgePoint;
import org.beamplan.layout.internal.mesh.RowFrame.Spot;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.NeedProfile;
import org.beamplan.layout.internal.model.NeedTable;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.model.Tilt;

/**
 * Where a mesh's points stand for one vector, and the chain rule from the points back to that vector.
 *
 * <p>The mesh's own points come first. After them come knee points: a cell that spans a knee of the need may be worst
 * where its sides cross that knee.
 */
final class MeshPoints {
    /** How far from a knee a side may start and still be watched, as a share of its cell's height. */
    private static final double KNEE_REACH = 0.3;

    final double[] u;
    final double[] v;
    /** The need plus the scan loss. */
    final double[] level;
    // The cost's derivatives in the three above, which the cells add up.
    final double[] perU;
    final double[] perV;
    final double[] perLevel;
    /** Each cell's points, knee points included. */
    final int[][] cells;

    /** The point of the side between two others that is nearest to a height. */
    private record KneePoint(int from, int to, double height) {}

    private final Mesh mesh;
    private final BeamLaw law;
    private final Tilt tilt;
    private final Spot[] edgeSpots;
    private final List<KneePoint> kneePoints = new ArrayList<>();
    private final double[] w;
    private final double[] height;
    private final double[] perHeight;
    private final double[] scanLoss;
    private final int[] stretch;
    private NeedTable.Slice needs;

    MeshPoints(Mesh mesh, Task task) {
        this.mesh = mesh;
        law = task.law;
        tilt = task.region.tilt();
        edgeSpots = new Spot[mesh.edgePoints().size()];
        cells = mesh.cells().clone();
        for (double knee : task.need.knees()) {
            watch(knee);
        }
        int count = mesh.points() + kneePoints.size();
        u = new double[count];
        v = new double[count];
        w = new double[count];
        level = new double[count];
        height = new double[count];
        scanLoss = new double[count];
        stretch = new int[count];
        perU = new double[count];
        perV = new double[count];
        perLevel = new double[count];
        perHeight = new double[count];
        needs = task.table.at(mesh.start()[mesh.start().length - 1]);
    }

    private void watch(double knee) {
        double[] x = mesh.start();
        Spot[] spots =
                IntStream.range(0, mesh.points()).mapToObj(i -> mesh.spot(x, i)).toArray(Spot[]::new);
        double[] heights = Arrays.stream(spots)
                .mapToDouble(spot -> tilt.height(spot.v(), spot.w()))
                .toArray();
        for (int c = 0; c < cells.length; c++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int point : mesh.cells()[c]) {
                low = Math.min(low, heights[point]);
                high = Math.max(high, heights[point]);
            }
            double reach = KNEE_REACH * (high - low);
            if (low - reach > knee || high + reach < knee) {
                continue;
            }
            int[] ring = inTurn(c, spots);
            IntStream.Builder added = IntStream.builder();
            for (int i = 0; i < ring.length; i++) {
                int from = ring[i];
                int to = ring[(i + 1) % ring.length];
                double lower = Math.min(heights[from], heights[to]);
                double upper = Math.max(heights[from], heights[to]);
                // A level side, such as the floor, has no crossing apart from its ends.
                if (lower - reach < knee && upper + reach > knee && upper - lower > reach / 10) {
                    added.add(mesh.points() + kneePoints.size());
                    kneePoints.add(new KneePoint(from, to, knee));
                }
            }
            cells[c] = IntStream.concat(Arrays.stream(cells[c]), added.build()).toArray();
        }
    }

    /** A cell's own points, in order round its axis. */
    private int[] inTurn(int cell, Spot[] spots) {
        double axisU = mesh.start()[mesh.firstAxis() + 2 * cell];
        double axisV = mesh.start()[mesh.firstAxis() + 2 * cell + 1];
        return Arrays.stream(mesh.cells()[cell])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.atan2(spots[i].v() - axisV, spots[i].u() - axisU)))
                .mapToInt(i -> i)
                .toArray();
    }

    /** False if a point has left the front of the face. */
    boolean place(double[] x, NeedTable.Slice atFrame) {
        needs = atFrame;
        int inner = mesh.innerPoints();
        for (int i = 0; i < inner; i++) {
            double cosineSquared = 1 - x[2 * i] * x[2 * i] - x[2 * i + 1] * x[2 * i + 1];
            set(i, x[2 * i], x[2 * i + 1], cosineSquared > 0 ? Math.sqrt(cosineSquared) : 0);
        }
        for (int k = 0; k < edgeSpots.length; k++) {
            edgeSpots[k] = mesh.spot(x, inner + k);
            set(inner + k, edgeSpots[k].u(), edgeSpots[k].v(), edgeSpots[k].w());
        }
        for (int i = mesh.points(); i < u.length; i++) {
            KneePoint point = kneePoints.get(i - mesh.points());
            double share = share(point);
            u[i] = between(u, point, share);
            v[i] = between(v, point, share);
            height[i] = between(height, point, share);
            scanLoss[i] = between(scanLoss, point, share);
        }
        double total = 0;
        NeedProfile profile = needs.level();
        double levelNeed = profile.at(0);
        for (int i = 0; i < u.length; i++) {
            if (!profile.isLevel()) {
                stretch[i] = profile.stretch(height[i], stretch[i]);
            }
            level[i] = scanLoss[i] + (profile.isLevel() ? levelNeed : profile.at(height[i], stretch[i]));
            total += level[i];
        }
        Arrays.fill(perU, 0);
        Arrays.fill(perV, 0);
        Arrays.fill(perLevel, 0);
        return Double.isFinite(total);
    }

    private void set(int i, double atU, double atV, double atW) {
        u[i] = atU;
        v[i] = atV;
        w[i] = atW;
        height[i] = tilt.height(atV, atW);
        scanLoss[i] = law.scanLoss(atW);
    }

    private double share(KneePoint point) {
        double share = (point.height - height[point.from]) / (height[point.to] - height[point.from]);
        return share > 1 ? 1 : share > 0 ? share : 0;
    }

    private static double between(double[] values, KneePoint point, double share) {
        return values[point.from] + share * (values[point.to] - values[point.from]);
    }

    /** How fast a point's need rises with ln(frame time). */
    double needPerLogFrame(int i) {
        return needs.perLogFrame().at(height[i], needs.perLogFrame().stretch(height[i], stretch[i]));
    }

    /** Fills in the gradient's entries for the points and the frame time. */
    void collectGradient(double[] gradient) {
        double perLogFrame = 0;
        boolean isLevel = needs.level().isLevel();
        boolean risesEvenly = needs.perLogFrame().isLevel();
        double evenRise = needs.perLogFrame().at(0);
        for (int i = 0; i < u.length; i++) {
            perHeight[i] = isLevel ? 0 : perLevel[i] * needs.level().slope(height[i], stretch[i]);
            perLogFrame += perLevel[i] * (risesEvenly ? evenRise : needPerLogFrame(i));
        }
        gradient[gradient.length - 1] = perLogFrame;
        for (int i = mesh.points(); i < u.length; i++) {
            passToEnds(i, kneePoints.get(i - mesh.points()));
        }
        int inner = mesh.innerPoints();
        Arrays.fill(gradient, 2 * inner, mesh.firstAxis(), 0);
        for (int i = 0; i < mesh.points(); i++) {
            // The derivative in w, divided by -w: since u² + v² + w² = 1, that is what acts on u and v.
            double outward = w[i] > 0 ? (perLevel[i] * law.scanExponent / w[i] - perHeight[i] * tilt.sin()) / w[i] : 0;
            double alongU = perU[i] + outward * u[i];
            double alongV = perV[i] + outward * v[i] + perHeight[i] * tilt.cos();
            if (i < inner) {
                gradient[2 * i] = alongU;
                gradient[2 * i + 1] = alongV;
            } else {
                EdgePoint point = mesh.edgePoints().get(i - inner);
                Spot spot = edgeSpots[i - inner];
                double half = (alongU * spot.du() + alongV * spot.dv()) / 2;
                gradient[point.from()] += half;
                gradient[point.to()] += half;
            }
        }
    }

    /** From here on, an end's perLevel is the derivative in its scan loss alone. */
    private void passToEnds(int i, KneePoint point) {
        int from = point.from;
        int to = point.to;
        double share = share(point);
        double perShare = perU[i] * (u[to] - u[from])
                + perV[i] * (v[to] - v[from])
                + perLevel[i] * (scanLoss[to] - scanLoss[from]);
        // On the knee the point's own height is fixed, and its ends' heights slide it along the side.
        double perEndHeight = share > 0 && share < 1 ? -perShare / (height[to] - height[from]) : perHeight[i];
        pass(i, from, 1 - share, perEndHeight);
        pass(i, to, share, perEndHeight);
    }

    private void pass(int i, int end, double weight, double perEndHeight) {
        perU[end] += weight * perU[i];
        perV[end] += weight * perV[i];
        perLevel[end] += weight * perLevel[i];
        perHeight[end] += weight * perEndHeight;
    }

    /** Adds a point's stiffness in u and v to the entries that move it. */
    void addStiffness(int i, double alongU, double alongV, double[] stiffness) {
        if (i < mesh.innerPoints()) {
            stiffness[2 * i] += alongU;
            stiffness[2 * i + 1] += alongV;
        } else if (i < mesh.points()) {
            EdgePoint point = mesh.edgePoints().get(i - mesh.innerPoints());
            // At the zenith an edge has no length, and its entry would have no stiffness.
            Spot spot = edgeSpots[i - mesh.innerPoints()];
            double amount = Math.max(1e-4 * alongU, alongU * spot.du() * spot.du() + alongV * spot.dv() * spot.dv());
            stiffness[point.from()] += amount / 2;
            stiffness[point.to()] += amount / 2;
        }
    }
}
