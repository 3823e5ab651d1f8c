package org.beamplan.layout.internal.relax;

import static org.beamplan.layout.internal.mesh.Points.OUTSIDE;

import java.util.BitSet;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Points;
import org.beamplan.layout.internal.mesh.Surgery;

/** Keeps a mesh true to its beams between rounds: cells should meet where their beams are equally strong. */
final class Meetings {
    /** A side is turned when that gains this share of the loss at a cell's edge. */
    private static final double WORTH_TURNING = 0.02;

    private final Mesh mesh;
    private final Points vertices;
    private final Cell[] cells;
    private final Task task;
    private final Demands atVertices;

    /** Vertices that the ground shelters. Little or nothing is asked of them, so no force holds them in place. */
    private final BitSet sheltered = new BitSet();

    Meetings(Mesh mesh, Task task, Cell[] cells, Demands atVertices) {
        this.atVertices = atVertices;
        this.mesh = mesh;
        this.task = task;
        this.cells = cells;
        vertices = mesh.vertices;
    }

    /** Moves a sheltered vertex towards its weakest beam, unless that beam is pulling it already. Returns whether it moved. */
    boolean setSheltered(int vertex, boolean isSheltered) {
        sheltered.set(vertex, isSheltered);
        if (!isSheltered) {
            return false;
        }
        vertices.untie(vertex);
        double prices = vertices.price[3 * vertex] + vertices.price[3 * vertex + 1] + vertices.price[3 * vertex + 2];
        boolean isIdle = prices < task.law.dwells.span().min() / 1000;
        for (int step = 0; step < 2 && isIdle; step++) {
            stepTowardsWeakest(vertex);
        }
        return isIdle;
    }

    private void stepTowardsWeakest(int vertex) {
        Cell weakest = cells[0];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
            if (vertices.cell[slot] != OUTSIDE) {
                double given = gives(vertices.cell[slot], vertices.u[vertex], vertices.v[vertex], vertex);
                weakest = given < least ? cells[vertices.cell[slot] + 1] : weakest;
                least = Math.min(least, given);
                most = Math.max(most, given);
            }
        }
        // Loss goes with the squared offset, so this closes about half of the gap.
        double share = Math.min(1, (most - least) / (weakest.peak - least + Double.MIN_NORMAL)) / 4;
        mesh.outline.move(
                vertices, vertex, share * (weakest.u - vertices.u[vertex]), share * (weakest.v - vertices.v[vertex]));
    }

    /**
     * Where two cells serve the middle of a side worse than the two at its ends would, those two meet there instead. Rows
     * that must stay in line are turned only where the ground shelters them.
     */
    void turnSides(Survey survey) {
        Surgery surgery = new Surgery(mesh);
        boolean isFree = task.hasFreeLattice();
        Points middle = new Points(1);
        for (int slot = 0; slot < 3 * vertices.count; slot++) {
            int other = mesh.across(slot);
            if (other > slot
                    && vertices.cell[slot] != vertices.cell[other]
                    && (isFree || isLoose(slot / 3, other / 3))) {
                int left = vertices.cell[Mesh.next(slot)];
                int right = vertices.cell[Mesh.previous(slot)];
                mesh.placeMidway(slot, middle, 0);
                double gain = meanGiven(vertices.cell[slot], vertices.cell[other], middle, slot / 3)
                        - meanGiven(left, right, middle, slot / 3);
                if (gain > WORTH_TURNING * survey.edgeLoss(Math.max(left, right))) {
                    surgery.turn(slot);
                }
            }
        }
    }

    private boolean isLoose(int from, int to) {
        return (sheltered.get(from) || sheltered.get(to)) && !vertices.isTied(from) && !vertices.isTied(to);
    }

    /** One of the two cells may be the outside. */
    private double meanGiven(int one, int other, Points at, int nearVertex) {
        return (gives(one == OUTSIDE ? other : one, at.u[0], at.v[0], nearVertex)
                        + gives(other == OUTSIDE ? one : other, at.u[0], at.v[0], nearVertex))
                / 2;
    }

    /** Less what clutter takes from it, which is much the same as at a vertex nearby. */
    private double gives(int cell, double u, double v, int nearVertex) {
        return cells[cell + 1].gives(task.law.losses, u, v) - atVertices.inClutter(nearVertex, cells[cell + 1]);
    }
}
