package org.beamplan.layout;

import java.util.Arrays;
import org.beamplan.layout.Mesh.EdgePoint;

/** Where a mesh's points stand for one vector, and the chain rule from the points back to that vector. */
final class MeshPoints {
    final double[] u;
    final double[] v;
    final double[] scanLoss;
    // The cost's derivatives in the three above, which the cells add up.
    final double[] perU;
    final double[] perV;
    final double[] perScanLoss;

    private final Mesh mesh;
    private final BeamLaw law;
    private final Face.Spot[] edgeSpots;

    MeshPoints(Mesh mesh, BeamLaw law) {
        this.mesh = mesh;
        this.law = law;
        u = new double[mesh.points()];
        v = new double[u.length];
        scanLoss = new double[u.length];
        perU = new double[u.length];
        perV = new double[u.length];
        perScanLoss = new double[u.length];
        edgeSpots = new Face.Spot[mesh.edgePoints().size()];
    }

    /** False if a point has left the front of the face. */
    boolean place(double[] x) {
        double total = 0;
        int inner = mesh.innerPoints();
        for (int i = 0; i < inner; i++) {
            u[i] = x[2 * i];
            v[i] = x[2 * i + 1];
            scanLoss[i] = law.scanLoss(1 - u[i] * u[i] - v[i] * v[i]) / 2;
            total += scanLoss[i];
        }
        for (int k = 0; k < edgeSpots.length; k++) {
            EdgePoint point = mesh.edgePoints().get(k);
            Face.Spot spot = point.spot(mesh.face(), (x[point.from()] + x[point.to()]) / 2);
            edgeSpots[k] = spot;
            u[inner + k] = spot.u();
            v[inner + k] = spot.v();
            scanLoss[inner + k] = law.scanLoss(spot.w());
            total += scanLoss[inner + k];
        }
        Arrays.fill(perU, 0);
        Arrays.fill(perV, 0);
        Arrays.fill(perScanLoss, 0);
        return Double.isFinite(total);
    }

    void collectGradient(double[] gradient) {
        int inner = mesh.innerPoints();
        Arrays.fill(gradient, 2 * inner, mesh.firstAxis(), 0);
        for (int i = 0; i < u.length; i++) {
            double outward =
                    law.scanExponent == 0 ? 0 : perScanLoss[i] * law.scanExponent / (1 - u[i] * u[i] - v[i] * v[i]);
            double alongU = perU[i] + outward * u[i];
            double alongV = perV[i] + outward * v[i];
            if (i < inner) {
                gradient[2 * i] = alongU;
                gradient[2 * i + 1] = alongV;
            } else {
                EdgePoint point = mesh.edgePoints().get(i - inner);
                Face.Spot spot = edgeSpots[i - inner];
                double half = (alongU * spot.du() + alongV * spot.dv()) / 2;
                gradient[point.from()] += half;
                gradient[point.to()] += half;
            }
        }
    }

    /** Adds a point's stiffness in u and v to the entries that move it. */
    void addStiffness(int i, double amount, double[] stiffness) {
        if (i < mesh.innerPoints()) {
            stiffness[2 * i] += amount;
            stiffness[2 * i + 1] += amount;
        } else {
            EdgePoint point = mesh.edgePoints().get(i - mesh.innerPoints());
            double speedSquared = Math.max(1e-4, edgeSpots[i - mesh.innerPoints()].speedSquared());
            stiffness[point.from()] += amount * speedSquared / 2;
            stiffness[point.to()] += amount * speedSquared / 2;
        }
    }
}
