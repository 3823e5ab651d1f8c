package org.beamplan.layout.internal.search;

import java.util.DoubleSummaryStatistics;
import org.beamplan.layout.internal.beam.BestWidths;
import org.beamplan.layout.internal.beam.Widths;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Outline;
import org.beamplan.layout.internal.mesh.Points;

/** Aims a beam at the middle of each cell of a new mesh, with the widths that suit that cell's size. */
final class FirstBeams {
    /** A hexagon's corners lie at about this share of its squared extent from its middle, along each axis. */
    private static final double SQUARED_OFFSET = 0.18;

    private FirstBeams() {}

    static Mesh aim(Mesh mesh, BestWidths best) {
        int[] slots = mesh.slotOfEachCell();
        Outline outline = mesh.outline;
        for (int cell = 0; cell < mesh.cells; cell++) {
            DoubleSummaryStatistics u = new DoubleSummaryStatistics();
            DoubleSummaryStatistics v = new DoubleSummaryStatistics();
            int[] ring = mesh.cells == 1 ? new int[0] : mesh.ring(slots[cell]);
            for (int slot : ring) {
                u.accept(mesh.vertices.u[slot / 3]);
                v.accept(mesh.vertices.v[slot / 3]);
            }
            // With so few vertices, much of the cell's extent may be in the sector's corners.
            for (int node = 0; ring.length < 4 && node < outline.chords(); node++) {
                if (outline.isCorner[node] && owns(mesh, ring, outline.distanceOf(node))) {
                    u.accept(outline.nodes[node].u());
                    v.accept(outline.nodes[node].v());
                }
            }
            double width = u.getMax() - u.getMin();
            double height = v.getMax() - v.getMin();
            Widths widths = best.at(SQUARED_OFFSET * width * width, SQUARED_OFFSET * height * height);
            int at = Mesh.ENTRIES * cell;
            mesh.beams[at + Mesh.U] = u.getMin() + width / 2;
            mesh.beams[at + Mesh.V] = v.getMin() + height / 2;
            mesh.beams[at + Mesh.LOG_WIDTH_U] = Math.log(widths.u());
            mesh.beams[at + Mesh.LOG_WIDTH_V] = Math.log(widths.v());
        }
        return mesh;
    }

    /** Whether a place on the outline is on the edge of the cell with this ring of slots. */
    private static boolean owns(Mesh mesh, int[] ring, double distance) {
        Outline outline = mesh.outline;
        for (int slot : ring) {
            double start = mesh.vertices.distance[slot / 3];
            if (mesh.neighbour(slot) == Points.OUTSIDE
                    && (distance - start + outline.length()) % outline.length()
                            <= outline.arc(start, mesh.vertices.distance[mesh.around(slot) / 3])) {
                return true;
            }
        }
        return ring.length == 0;
    }
}
