package org.beamplan.layout.internal.relax;

import java.util.Arrays;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.BeamLimits;
import org.beamplan.layout.internal.model.BeamPattern;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.model.Widths;

/**
 * The logarithm of a mesh's load, as a smooth function of its vector. The true objective is
 *
 * <pre>
 * ln(Σ over cells of max(shortest dwell, t)) - ln(frame time),   with every t at most the longest dwell,
 * ln t = width loss + max over the cell's points of (shape loss + scan loss + need) - sensitivity.
 * </pre>
 *
 * <p>It has three kinds of kink: a cell's worst point, the shortest dwell and the longest. Each is smoothed as an
 * augmented Lagrangian (Bertsekas, Constrained Optimization and Lagrange Multiplier Methods, 1982), around multipliers
 * that {@link #tighten} moves towards their true values. So the smoothing can stay mild, which keeps the minimisation
 * quick, and still leave no bias.
 */
final class MeshCost implements Lbfgs.Function {
    private static final double LEAST_EDGE_LOSS = 1e-6;

    /**
     * Under this edge loss a slight overrun would stand in for many beams, so the longest dwell's smoothing narrows in
     * proportion, down to the share below. Narrower still, and the minimisation stalls.
     */
    private static final double SMALL_EDGE_LOSS = 0.25;

    private static final double LEAST_OVERRUN_SMOOTHING = 0.15;

    /** In ln(dwell). A cell that terrain partly hides may need far less, but only until it moves. */
    private static final double MOST_RELIEF = 0.02;

    /** The share of the way to the blame that the widths' weights go in a round. */
    private static final double FOLLOW = 0.15;

    /** A hexagon's; a cell with more points, on its arcs or a knee, is no stiffer for them. */
    private static final int CORNERS = 6;

    private final Mesh mesh;
    private final Task task;
    private final BeamLaw law;
    private final MeshPoints points;

    /** What each cell may choose from. */
    final BeamLimits[] limits;

    /** What each cell chose when the round began. */
    final Choice[] choices;

    record Choice(Widths widths, double logDwell) {}

    /** For each point of each cell, how much of the blame for the cell's dwell it bears. */
    private final double[][] blame;

    /** The weights by which a cell's widths are chosen. They follow the blame slowly, or the two would chase each other. */
    private final double[][] widthWeights;
    /** For each cell, from 0 where the shortest dwell is ample to 1 where the dwell is above it. */
    private final double[] aboveShortest;
    /** For each cell, the price of the longest dwell. */
    private final double[] overrunPrice;
    /** For each cell, its shape loss at its corners, which sets the scale of its smoothing. */
    private final double[] edgeLoss;

    /** For each cell, what its true ln(dwell) was last found to be over this function's. */
    private final double[] correction;

    private final double[] stiffness;
    private final double[] du;
    private final double[] dv;
    private final double[] slopesU;
    private final double[] slopesV;
    private final double[] losses;
    private final double[] shares;
    private double softness = 1;
    /** The share of a cell's edge loss by which it aims under the longest dwell, to get there in finitely many steps. */
    private double dwellMargin = 1e-3;

    private boolean tightening;
    private double overrunCost;
    private double anchorTime;

    // The squared widths of the cell at hand.
    private double squaredU;
    private double squaredV;

    MeshCost(Mesh mesh, Task task) {
        this.mesh = mesh;
        this.task = task;
        law = task.law;
        points = new MeshPoints(mesh, task);
        int[][] cells = points.cells;
        blame = new double[cells.length][];
        widthWeights = new double[cells.length][];
        aboveShortest = new double[cells.length];
        overrunPrice = new double[cells.length];
        edgeLoss = new double[cells.length];
        correction = new double[cells.length];
        stiffness = new double[mesh.start().length];
        place(mesh.start());
        int most = Arrays.stream(cells).mapToInt(cell -> cell.length).max().orElseThrow();
        du = new double[most];
        dv = new double[most];
        slopesU = new double[most];
        slopesV = new double[most];
        limits = new BeamLimits[cells.length];
        Arrays.fill(limits, task.limits);
        choices = new Choice[cells.length];
        losses = new double[most];
        shares = new double[most];
        for (int c = 0; c < cells.length; c++) {
            blame[c] = new double[cells[c].length];
            Arrays.fill(blame[c], 0, mesh.cells()[c].length, 1.0 / mesh.cells()[c].length);
            widthWeights[c] = blame[c].clone();
            measure(mesh.start(), c);
            edgeLoss[c] = Math.max(LEAST_EDGE_LOSS, meanShapeLoss(c));
            aboveShortest[c] = task.limits.isPriced() ? 0 : Math.min(1, 1 / edgeLoss[c]);
            // With little headroom a cell is at the longest dwell, and its area is in proportion to that headroom.
            overrunPrice[c] = task.limits.isPriced()
                    ? task.limits.firstPrice
                    : Math.max(0, 1 / Math.max(edgeLoss[c], headroom(c)) - 1);
        }
    }

    /**
     * Prepares a round of minimisation at this vector, and moves the multipliers if asked.
     *
     * @return for each entry, the reciprocal of a rough second derivative; 0 for those that must stay
     */
    double[] tighten(double[] x, double newSoftness, boolean moveMultipliers) {
        int last = x.length - 1;
        x[last] = task.logFrames.clamp(x[last]);
        double[] gradient = new double[x.length];
        Arrays.fill(stiffness, 0);
        tightening = true;
        anchorTime = scanTime(x, gradient, moveMultipliers);
        tightening = false;
        softness = newSoftness;
        for (int i = 0; i < x.length; i++) {
            stiffness[i] = anchorTime / stiffness[i];
        }
        for (int entry : mesh.fixed()) {
            stiffness[entry] = 0;
        }
        double pull = gradient[last] / anchorTime - 1;
        boolean held = (pull >= 0 && x[last] <= task.logFrames.min()) || (pull <= 0 && x[last] >= task.logFrames.max());
        // The need bends upwards in ln(frame time), which adds a second derivative of about a half.
        stiffness[last] = held ? 0 : 1 / (1 / stiffness[last] + 0.5);
        return stiffness;
    }

    double aspect() {
        return Math.exp(Arrays.stream(choices)
                .mapToDouble(choice -> Math.log(choice.widths.aspect()))
                .average()
                .orElseThrow());
    }

    /** A cell that is given another longest dwell starts at the price of a free one. */
    void limit(int c, BeamLimits own) {
        overrunPrice[c] = own.dwells.equals(limits[c].dwells) ? overrunPrice[c] : own.firstPrice;
        aboveShortest[c] = 0;
        limits[c] = own;
    }

    /**
     * Takes in the cells' true ln(dwell) at a vector, which differs by the table's error and by what lies between their
     * points, and widens the margin for what the next moves will change.
     */
    void correct(double[] x, double[] trueLogDwells) {
        tighten(x, softness, false);
        for (int c = 0; c < correction.length; c++) {
            correction[c] = Math.max(-MOST_RELIEF, correction[c] + trueLogDwells[c] - choices[c].logDwell);
        }
        dwellMargin *= 2;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double time = scanTime(x, gradient, false);
        if (!(time > 0 && time + overrunCost < Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        // Time plus the cost of overruns can be negative, and would have no logarithm. So ln(x) is replaced by
        // ln(a) + x / a - 1, its tangent at the time a with which the round began.
        double perTime = 1 / anchorTime;
        for (int i = 0; i < x.length; i++) {
            gradient[i] *= perTime;
        }
        int last = x.length - 1;
        double logFrame = task.logFrames.clamp(x[last]);
        gradient[last] = logFrame == x[last] ? gradient[last] - 1 : 0;
        return Math.log(anchorTime) + (time + overrunCost) * perTime - 1 - logFrame;
    }

    private boolean place(double[] x) {
        return points.place(x, task.table.at(task.logFrames.clamp(x[x.length - 1])));
    }

    private double scanTime(double[] x, double[] gradient, boolean moveMultipliers) {
        if (!place(x)) {
            return Double.POSITIVE_INFINITY;
        }
        double time = 0;
        overrunCost = 0;
        for (int c = 0; c < blame.length; c++) {
            time += dwell(x, c, gradient, moveMultipliers);
        }
        points.collectGradient(gradient);
        return time;
    }

    /** Finds a cell's offsets, the widths that suit their mean squares by blame, and each point's losses. */
    private void measure(double[] x, int c) {
        int[] cell = points.cells[c];
        double axisU = x[mesh.firstAxis() + 2 * c];
        double axisV = x[mesh.firstAxis() + 2 * c + 1];
        double[] prior = widthWeights[c];
        double meanU = 0;
        double meanV = 0;
        for (int k = 0; k < cell.length; k++) {
            du[k] = points.u[cell[k]] - axisU;
            dv[k] = points.v[cell[k]] - axisV;
            meanU += prior[k] * du[k] * du[k];
            meanV += prior[k] * dv[k] * dv[k];
        }
        squaredU = limits[c].widthSquaredU(meanU, meanV);
        squaredV = limits[c].widthSquaredV(meanU, meanV);
        double perU = 1 / squaredU;
        double perV = 1 / squaredV;
        BeamPattern pattern = law.pattern;
        for (int k = 0; k < cell.length; k++) {
            double alongU = du[k] * du[k] * perU;
            double alongV = dv[k] * dv[k] * perV;
            losses[k] = pattern.softLoss(alongU) + pattern.softLoss(alongV) + points.level[cell[k]];
            slopesU[k] = pattern.softSlope(alongU) * perU;
            slopesV[k] = pattern.softSlope(alongV) * perV;
        }
    }

    private double meanShapeLoss(int c) {
        double mean = 0;
        for (int k = 0; k < blame[c].length; k++) {
            mean += blame[c][k] * (losses[k] - points.level[points.cells[c][k]]);
        }
        return mean;
    }

    private double dwell(double[] x, int c, double[] gradient, boolean moveMultipliers) {
        double[] prior = blame[c];
        BeamLimits own = limits[c];
        measure(x, c);
        double scale = softness * edgeLoss[c];
        double logDwell = own.widthLoss(squaredU, squaredV) + worstLoss(prior, scale) - law.sensitivity + correction[c];
        double spare = logDwell - own.minLogDwell;
        double shortScale = scale * edgeLoss[c] / 2;
        double above = own.isPriced() ? 0 : aboveShortest[c] + spare / shortScale;
        above = above < 0 ? 0 : above > 1 ? 1 : above;
        double dwell = Math.exp(own.minLogDwell + above * spare - shortScale / 2 * square(above - aboveShortest[c]));

        double overrun = logDwell - own.maxLogDwell + dwellMargin * edgeLoss[c];
        double smallness = edgeLoss[c] < SMALL_EDGE_LOSS ? 1 - edgeLoss[c] / SMALL_EDGE_LOSS : 0;
        double longScale = shortScale / 2 * (1 - smallness * (1 - LEAST_OVERRUN_SMOOTHING));
        double price = overrunPrice[c] + overrun / longScale;
        price = price < own.leastPrice ? own.leastPrice : price > own.mostPrice ? own.mostPrice : price;
        overrunCost += own.dwells.max() * (price * overrun - longScale / 2 * square(price - overrunPrice[c]));

        double perLogDwell = dwell * above + own.dwells.max() * price;
        spread(c, perLogDwell, gradient);
        if (tightening) {
            double kinks = (above > 0 && above < 1 ? dwell / shortScale : 0)
                    + (price > own.leastPrice && price < own.mostPrice ? dwell / longScale : 0);
            stiffen(c, Math.max(perLogDwell, dwell / Math.max(1, edgeLoss[c])), kinks);
            choices[c] = new Choice(new Widths(Math.sqrt(squaredU), Math.sqrt(squaredV)), logDwell);
        }
        if (moveMultipliers) {
            edgeLoss[c] = Math.max(LEAST_EDGE_LOSS, Math.sqrt(edgeLoss[c] * Math.max(0, meanShapeLoss(c))));
            System.arraycopy(shares, 0, prior, 0, prior.length);
            for (int k = 0; k < prior.length; k++) {
                widthWeights[c][k] += FOLLOW * (shares[k] - widthWeights[c][k]);
            }
            aboveShortest[c] = above;
            overrunPrice[c] = price;
        }
        return dwell;
    }

    /** The smoothed maximum of the losses. Its gradient, left in the shares, is a projection onto the simplex. */
    private double worstLoss(double[] prior, double scale) {
        int count = prior.length;
        double perLoss = 1 / scale;
        double sum = 0;
        for (int k = 0; k < count; k++) {
            shares[k] = prior[k] + (losses[k] - losses[0]) * perLoss;
            sum += shares[k];
        }
        double level = (sum - 1) / count;
        for (int active = count; ; ) {
            int stillActive = 0;
            sum = 0;
            for (int k = 0; k < count; k++) {
                if (shares[k] > level) {
                    stillActive++;
                    sum += shares[k];
                }
            }
            if (stillActive >= active || stillActive == 0) {
                break;
            }
            active = stillActive;
            level = (sum - 1) / active;
        }
        double worst = 0;
        for (int k = 0; k < count; k++) {
            shares[k] = shares[k] > level ? shares[k] - level : 0;
            worst += shares[k] * losses[k] - scale / 2 * square(shares[k] - prior[k]);
        }
        return worst;
    }

    /** Passes a cell's derivative in ln(dwell) on to its axis and its points. */
    private void spread(int c, double perLogDwell, double[] gradient) {
        int[] cell = points.cells[c];
        double[] prior = widthWeights[c];
        BeamLimits own = limits[c];
        // The derivative in each mean squared offset, which acts through the width while that is free.
        double throughU = own.isFreeU(squaredU)
                ? perLogWidthSquared(cell.length, du, slopesU) * own.widthPerOffset / squaredU
                : 0;
        double throughV = own.isFreeV(squaredV)
                ? perLogWidthSquared(cell.length, dv, slopesV) * own.widthPerOffset / squaredV
                : 0;
        if (law.isRound) {
            throughU = (throughU + throughV) / 2;
            throughV = throughU;
        }
        int axis = mesh.firstAxis() + 2 * c;
        double axisPerU = 0;
        double axisPerV = 0;
        for (int k = 0; k < cell.length; k++) {
            int point = cell[k];
            double perU = 2 * perLogDwell * (shares[k] * slopesU[k] + throughU * prior[k]) * du[k];
            double perV = 2 * perLogDwell * (shares[k] * slopesV[k] + throughV * prior[k]) * dv[k];
            points.perU[point] += perU;
            points.perV[point] += perV;
            points.perLevel[point] += perLogDwell * shares[k];
            axisPerU -= perU;
            axisPerV -= perV;
        }
        gradient[axis] = axisPerU;
        gradient[axis + 1] = axisPerV;
    }

    private double perLogWidthSquared(int count, double[] offsets, double[] slopes) {
        double sum = law.widthExponent / 4;
        for (int k = 0; k < count; k++) {
            sum -= shares[k] * slopes[k] * offsets[k] * offsets[k];
        }
        return sum;
    }

    private void stiffen(int c, double weight, double kinks) {
        int[] cell = mesh.cells()[c];
        double perSlope = 2 * weight * (1.0 / cell.length + 1 / softness);
        double alongU = 0;
        double alongV = 0;
        for (int k = 0; k < cell.length; k++) {
            points.addStiffness(cell[k], perSlope * slopesU[k], perSlope * slopesV[k], stiffness);
            alongU += perSlope * slopesU[k];
            alongV += perSlope * slopesV[k];
        }
        int axis = mesh.firstAxis() + 2 * c;
        stiffness[axis] = alongU * Math.min(CORNERS, cell.length) / cell.length;
        stiffness[axis + 1] = alongV * Math.min(CORNERS, cell.length) / cell.length;
        stiffness[stiffness.length - 1] += (weight + kinks) * square(points.needPerLogFrame(cell[0]));
    }

    private static double square(double x) {
        return x * x;
    }

    private double headroom(int c) {
        return law.highestPeak()
                - Arrays.stream(mesh.cells()[c])
                        .mapToDouble(point -> points.level[point])
                        .average()
                        .orElseThrow();
    }
}
