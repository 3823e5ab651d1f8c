package org.beamplan.layout.internal.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.beamplan.layout.internal.mesh.RowFrame.Spot;

/** Collects the vertices of numbered cells, and finds which are joined by a side. */
final class MeshBuilder {
    private final Outline outline;
    private final int cells;
    private final boolean isMirrored;
    private final Points vertices;
    private final BitSet crossings = new BitSet();
    private int onOutline;

    /** If it is mirrored, its callers have azimuth and elevation swapped, and so go round clockwise. */
    MeshBuilder(Outline outline, int cells, boolean isMirrored) {
        this.outline = outline;
        this.cells = cells;
        this.isMirrored = isMirrored;
        vertices = new Points(2 * cells);
    }

    /** An inner vertex, with its cells anticlockwise. */
    int add(Spot spot, int first, int second, int third) {
        return vertices.add(spot.u(), spot.v(), first, isMirrored ? third : second, isMirrored ? second : third);
    }

    /** Four cells that meet, as two vertices in one place. */
    void addCrossing(Spot spot, int first, int second, int third, int fourth) {
        crossings.set(add(spot, first, second, third));
        add(spot, first, third, fourth);
    }

    /** These come last, in order round the outline. */
    void addOnOutline(double turn, int before, int after) {
        int vertex = vertices.add(0, 0, Points.OUTSIDE, isMirrored ? before : after, isMirrored ? after : before);
        outline.place(vertices, vertex, outline.distanceAtTurn(isMirrored ? 4 - turn : turn));
        onOutline++;
    }

    Mesh build(boolean tiesCrossings, double logFrame) {
        int slots = 3 * vertices.count;
        Mesh mesh = new Mesh(outline, vertices, new int[slots], cells, logFrame);
        vertices.tiedToNext = tiesCrossings ? crossings : new BitSet();
        // Each cell's slots, as a chain.
        int[] lastSlot = new int[cells];
        int[] slotBefore = new int[slots];
        Arrays.fill(lastSlot, -1);
        for (int slot = 0; slot < slots; slot++) {
            int cell = vertices.cell[slot];
            int following = vertices.cell[Mesh.next(slot)];
            int preceding = mesh.neighbour(slot);
            if (cell == Points.OUTSIDE) {
                continue;
            }
            for (int other = lastSlot[cell]; other >= 0; other = slotBefore[other]) {
                if (following != Points.OUTSIDE && mesh.neighbour(other) == following) {
                    mesh.join(Mesh.previous(slot), Mesh.next(other));
                }
                if (preceding != Points.OUTSIDE && vertices.cell[Mesh.next(other)] == preceding) {
                    mesh.join(Mesh.next(slot), Mesh.previous(other));
                }
            }
            slotBefore[slot] = lastSlot[cell];
            lastSlot[cell] = slot;
        }
        int first = vertices.count - onOutline;
        for (int i = 0; i < onOutline; i++) {
            int one = 3 * (first + i);
            int following = 3 * (first + (i + 1) % onOutline);
            mesh.join(one + (isMirrored ? 1 : 2), following + (isMirrored ? 2 : 1));
        }
        return mesh;
    }
}
