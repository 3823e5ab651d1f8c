package org.beamplan.layout;

import java.util.Arrays;

/**
 * The logarithm of a mesh's load, as a smooth function of its vector.
 *
 * <p>The true load has three kinds of kink: a cell's worst point, the shortest dwell and the longest. Each is smoothed
 * as an augmented Lagrangian, around multipliers that {@link #tighten} moves towards their true values. So the smoothing
 * can stay mild, which keeps the minimisation quick, and still leave no bias.
 */
final class MeshCost implements Lbfgs.Function {
    private final Mesh mesh;
    private final Continuum continuum;
    private final BeamLaw law;
    private final MeshPoints points;

    /** For each point of each cell, how much of the blame for the cell's dwell it bears. */
    private final double[][] blame;
    /** For each cell, from 0 where the shortest dwell is ample to 1 where the dwell is above it. */
    private final double[] aboveShortest;
    /** For each cell, the price of the longest dwell. */
    private final double[] overrunPrice;
    /** For each cell, its shape loss at its corners, which sets the scale of its smoothing. */
    private final double[] edgeLoss;

    private final double[] stiffness;
    private final double[] offsets;
    private final double[] losses;
    private final double[] shares;
    private double softness = 1;
    /** The share of a cell's edge loss by which it aims under the longest dwell, to get there in finitely many steps. */
    private double dwellMargin = 1e-3;

    private boolean tightening;
    private double overrunCost;
    private double anchorTime;
    private double anchorLogSnr;
    private double anchorLogFrame;
    private double anchorSlope;

    MeshCost(Mesh mesh, Continuum continuum) {
        this.mesh = mesh;
        this.continuum = continuum;
        law = continuum.law;
        points = new MeshPoints(mesh, law);
        int[][] cells = mesh.cells();
        blame = new double[cells.length][];
        aboveShortest = new double[cells.length];
        overrunPrice = new double[cells.length];
        edgeLoss = new double[cells.length];
        stiffness = new double[mesh.start().length];
        points.place(mesh.start());
        int most = Arrays.stream(cells).mapToInt(cell -> cell.length).max().orElseThrow();
        offsets = new double[most];
        losses = new double[most];
        shares = new double[most];
        for (int c = 0; c < cells.length; c++) {
            blame[c] = new double[cells[c].length];
            Arrays.fill(blame[c], 1.0 / cells[c].length);
            double offset = measure(mesh.start(), c);
            edgeLoss[c] = Math.max(1e-6, law.rollOff * offset / law.bestWidthSquared(offset));
            aboveShortest[c] = Math.min(1, 1 / edgeLoss[c]);
        }
    }

    /**
     * Prepares a round of minimisation at this vector: moves the multipliers if asked, and fits the frame law.
     *
     * @return for each entry, the reciprocal of a rough second derivative; 0 for those that must stay
     */
    double[] tighten(double[] x, double newSoftness, boolean moveMultipliers) {
        int last = x.length - 1;
        x[last] = continuum.allowed(x[last]);
        anchorLogSnr = x[last];
        FrameLaw.Frame frame = continuum.frames.at(anchorLogSnr);
        anchorLogFrame = Math.log(frame.time());
        anchorSlope = frame.slope();

        double[] gradient = new double[x.length];
        Arrays.fill(stiffness, 0);
        tightening = true;
        double time = scanTime(x, gradient, moveMultipliers);
        tightening = false;
        softness = newSoftness;
        anchorTime = time;
        for (int i = 0; i < x.length; i++) {
            stiffness[i] = time / stiffness[i];
        }
        for (int entry : mesh.fixed()) {
            stiffness[entry] = 0;
        }
        double pull = gradient[last] / time - anchorSlope;
        boolean held =
                (pull >= 0 && x[last] <= continuum.frames.minLogSnr) || (pull <= 0 && x[last] >= continuum.maxLogSnr);
        stiffness[last] = held ? 0 : 1 / (1 / stiffness[last] + anchorSlope / aboveFloor(anchorLogSnr));
        return stiffness;
    }

    void widenDwellMargin() {
        dwellMargin *= 2;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double time = scanTime(x, gradient, false);
        if (!(time > 0 && time + overrunCost < Double.POSITIVE_INFINITY)) {
            return Double.POSITIVE_INFINITY;
        }
        // The tangent of the logarithm stands in for it, because the cost of overruns may be negative.
        double perTime = 1 / anchorTime;
        for (int i = 0; i < x.length; i++) {
            gradient[i] *= perTime;
        }
        int last = x.length - 1;
        double logSnr = continuum.allowed(x[last]);
        double logFrame = anchorLogFrame;
        if (anchorSlope > 0) {
            // The frame time as a power of ln S's height above the floor, which is exact near the floor.
            double power = anchorSlope * aboveFloor(anchorLogSnr);
            logFrame += power * Math.log(aboveFloor(logSnr) / aboveFloor(anchorLogSnr));
            gradient[last] -= power / aboveFloor(logSnr);
        }
        if (logSnr != x[last]) {
            gradient[last] = 0;
        }
        return Math.log(anchorTime) + (time + overrunCost) * perTime - 1 - logFrame;
    }

    private double aboveFloor(double logSnr) {
        return logSnr - continuum.frames.floorLogSnr;
    }

    private double scanTime(double[] x, double[] gradient, boolean moveMultipliers) {
        if (!points.place(x)) {
            return Double.POSITIVE_INFINITY;
        }
        gradient[x.length - 1] = 0;
        double demand = continuum.allowed(x[x.length - 1]) - law.sensitivity;
        double time = 0;
        overrunCost = 0;
        for (int c = 0; c < blame.length; c++) {
            time += dwell(x, c, demand, gradient, moveMultipliers);
        }
        points.collectGradient(gradient);
        return time;
    }

    /** Fills the squared offsets of a cell's points from its axis, and returns their mean by blame. */
    private double measure(double[] x, int c) {
        int[] cell = mesh.cells()[c];
        double axisU = x[mesh.firstAxis() + 2 * c];
        double axisV = x[mesh.firstAxis() + 2 * c + 1];
        double[] prior = blame[c];
        double mean = 0;
        for (int k = 0; k < cell.length; k++) {
            double du = points.u[cell[k]] - axisU;
            double dv = points.v[cell[k]] - axisV;
            offsets[k] = du * du + dv * dv;
            mean += prior[k] * offsets[k];
        }
        return mean;
    }

    private double dwell(double[] x, int c, double demand, double[] gradient, boolean moveMultipliers) {
        int[] cell = mesh.cells()[c];
        double[] prior = blame[c];
        double meanOffset = measure(x, c);
        double widthSquared = law.bestWidthSquared(meanOffset);
        double rollOff = law.rollOff / widthSquared;
        for (int k = 0; k < cell.length; k++) {
            losses[k] = rollOff * offsets[k] + points.scanLoss[cell[k]];
        }
        double scale = softness * edgeLoss[c];
        double logDwell = law.needOnAxis(widthSquared) + worstLoss(prior, scale) + demand;

        double spare = logDwell - law.minLogDwell;
        double shortScale = scale * edgeLoss[c] / 2;
        double above = aboveShortest[c] + spare / shortScale;
        above = above < 0 ? 0 : above > 1 ? 1 : above;
        double dwell = Math.exp(law.minLogDwell + above * spare - shortScale / 2 * square(above - aboveShortest[c]));

        double overrun = logDwell - law.maxLogDwell + dwellMargin * edgeLoss[c];
        // Stiffer where the edge loss is small, for there a slight overrun would stand in for many beams.
        double longScale = shortScale / 2 * (edgeLoss[c] < 0.25 ? 0.15 + 3.4 * edgeLoss[c] : 1);
        double price = overrunPrice[c] + overrun / longScale;
        price = price < 0 ? 0 : price;
        overrunCost += law.dwells.max() * (price * overrun - longScale / 2 * square(price - overrunPrice[c]));

        double perLogDwell = dwell * above + law.dwells.max() * price;
        gradient[x.length - 1] += perLogDwell;
        spread(x, c, perLogDwell, widthSquared, gradient);
        if (tightening) {
            double kinks = (above > 0 && above < 1 ? dwell / shortScale : 0) + (price > 0 ? dwell / longScale : 0);
            stiffen(c, Math.max(perLogDwell, dwell / Math.max(1, edgeLoss[c])), kinks, rollOff);
        }
        if (moveMultipliers) {
            System.arraycopy(shares, 0, prior, 0, prior.length);
            aboveShortest[c] = above;
            overrunPrice[c] = price;
            edgeLoss[c] = Math.max(1e-6, Math.sqrt(edgeLoss[c] * rollOff * meanOffset));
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
    private void spread(double[] x, int c, double perLogDwell, double widthSquared, double[] gradient) {
        int[] cell = mesh.cells()[c];
        double[] prior = blame[c];
        double rollOff = law.rollOff / widthSquared;
        double throughWidth = 0;
        if (law.isFree(widthSquared)) {
            double shapeLoss = 0;
            for (int k = 0; k < cell.length; k++) {
                shapeLoss += shares[k] * rollOff * offsets[k];
            }
            throughWidth = 1 - 2 * shapeLoss / law.widthExponent;
        }
        int axis = mesh.firstAxis() + 2 * c;
        double axisPerU = 0;
        double axisPerV = 0;
        for (int k = 0; k < cell.length; k++) {
            int point = cell[k];
            double pull = 2 * perLogDwell * rollOff * (shares[k] + throughWidth * prior[k]);
            double perU = pull * (points.u[point] - x[axis]);
            double perV = pull * (points.v[point] - x[axis + 1]);
            points.perU[point] += perU;
            points.perV[point] += perV;
            points.perScanLoss[point] += perLogDwell * shares[k];
            axisPerU -= perU;
            axisPerV -= perV;
        }
        gradient[axis] = axisPerU;
        gradient[axis + 1] = axisPerV;
    }

    private void stiffen(int c, double weight, double kinks, double rollOff) {
        int[] cell = mesh.cells()[c];
        double perPoint = 2 * weight * rollOff * (1.0 / cell.length + 1 / softness);
        for (int point : cell) {
            points.addStiffness(point, perPoint, stiffness);
        }
        int axis = mesh.firstAxis() + 2 * c;
        stiffness[axis] = perPoint * Math.min(6, cell.length);
        stiffness[axis + 1] = stiffness[axis];
        stiffness[stiffness.length - 1] += weight + kinks;
    }

    private static double square(double x) {
        return x * x;
    }
}
