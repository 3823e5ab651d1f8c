package org.beamplan.layout.internal.relax;

import static org.beamplan.layout.internal.mesh.Points.OUTSIDE;

import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Outline;
import org.beamplan.layout.internal.mesh.Points;
import org.beamplan.layout.internal.need.Crests;
import org.beamplan.layout.internal.need.Probe;

/**
 * Finds the places other than its vertices at which a cell may be weakest. A beam's losses are convex, so those lie only
 * where the outline bulges or turns, and on the {@link Crests} of the need.
 */
final class Probes {
    /** In ln S. A place on a crest with more than this to spare will not matter within a round. */
    private static final double AMPLE_MARGIN = 1;

    final Demands demands = new Demands();

    private final Mesh mesh;
    private final Task task;
    private final Cell[] cells;
    private final DemandReader reader;
    private final Probe[] nodes;
    private final int[] links;

    // For each node of the crests: the cell whose beam serves it best, and by how much that falls short.
    private final int[] owners;
    private final double[] shortfalls;

    private boolean hasOwners;
    private Points found = new Points(0);

    Probes(Mesh mesh, Task task, Cell[] cells, DemandReader reader) {
        this.mesh = mesh;
        this.task = task;
        this.cells = cells;
        this.reader = reader;
        nodes = mesh.crests.nodes;
        links = mesh.crests.links;
        owners = new int[nodes.length];
        shortfalls = new double[nodes.length];
    }

    /** Replaces the mesh's probes. Each takes its prices from the nearest old one that had the same cells. */
    void renew() {
        found = new Points(mesh.probes.count + 4);
        Points vertices = mesh.vertices;
        if (vertices.count == 0) {
            searchArc(0, 0, 0, mesh.outline.length());
        }
        for (int slot = 0; slot < 3 * vertices.count; slot++) {
            if (vertices.cell[slot] == OUTSIDE) {
                double start = vertices.distance[slot / 3];
                double end = vertices.distance[mesh.across(Mesh.previous(slot)) / 3];
                searchArc(
                        vertices.cell[Mesh.next(slot)], vertices.chord[slot / 3], start, mesh.outline.arc(start, end));
            }
        }
        if (nodes.length > 0) {
            findOwners();
            searchCrests();
        }
        found.takePricesFrom(mesh.probes, mesh.cells);
        mesh.probes = found;
    }

    private double gives(int cell, double u, double v) {
        return cells[cell + 1].gives(task.law.losses, u, v);
    }

    private double shortfallOnOutline(int cell, int node) {
        Probe probe = mesh.outline.nodes[node];
        return probe.demand(reader.needs) - gives(cell, probe.u(), probe.v());
    }

    /** Adds the corners of a cell's arc of the outline, and the nodes at which it is weaker than at those beside them. */
    private void searchArc(int cell, int firstChord, double start, double length) {
        Outline outline = mesh.outline;
        int chords = outline.chords();
        double before = shortfallOnOutline(cell, firstChord);
        double here = shortfallOnOutline(cell, firstChord + 1);
        for (int step = firstChord + 1; step <= firstChord + chords; step++) {
            int node = step % chords;
            if (outline.distanceOf(node) + (step < chords ? 0 : outline.length()) - start > length) {
                return;
            }
            double after = shortfallOnOutline(cell, node + 1);
            if (outline.isCorner[node] || (here > before && here >= after)) {
                add(outline.nodes[node], cell);
            }
            before = here;
            here = after;
        }
    }

    /** Starts from the last round's owner, or at first from the nearest beam. */
    private void findOwners() {
        int[] slots = mesh.slotOfEachCell();
        for (int node = 0; node < nodes.length; node++) {
            double u = nodes[node].u();
            double v = nodes[node].v();
            int before = node == 0 ? 0 : owners[node - 1];
            int start = hasOwners ? owners[node] : climb(slots, before, u, v, true);
            owners[node] = climb(
                    slots, start != before && gives(before, u, v) > gives(start, u, v) ? before : start, u, v, false);
            shortfalls[node] = nodes[node].demand(reader.needs) - gives(owners[node], u, v);
        }
        hasOwners = true;
    }

    /** Goes from neighbour to neighbour, to the beam that is nearest to a place or that gives it the most. */
    private int climb(int[] slots, int start, double u, double v, boolean isByDistance) {
        int best = start;
        double most = merit(best, u, v, isByDistance);
        for (int from = OUTSIDE; from != best && mesh.cells > 1; ) {
            from = best;
            int slot = slots[from];
            do {
                int neighbour = mesh.neighbour(slot);
                double merit = neighbour == OUTSIDE ? most : merit(neighbour, u, v, isByDistance);
                if (merit > most) {
                    best = neighbour;
                    most = merit;
                }
                slot = mesh.around(slot);
            } while (slot != slots[from]);
        }
        return best;
    }

    private double merit(int number, double u, double v, boolean isByDistance) {
        Cell cell = cells[number + 1];
        return isByDistance ? -(u - cell.u) * (u - cell.u) - (v - cell.v) * (v - cell.v) : gives(number, u, v);
    }

    /** Adds the places along the crests at which the shortfall peaks: at a node, or where one beam takes over from another. */
    private void searchCrests() {
        boolean[] isOutdone = new boolean[nodes.length];
        for (int link = 0; link < links.length; link += 2) {
            int from = links[link];
            int to = links[link + 1];
            if (owners[from] != owners[to] && addHandover(from, to)) {
                isOutdone[from] = true;
                isOutdone[to] = true;
            } else {
                isOutdone[shortfalls[from] < shortfalls[to] ? from : to] = true;
            }
        }
        for (int node = 0; node < nodes.length; node++) {
            if (!isOutdone[node] && shortfalls[node] > -AMPLE_MARGIN) {
                add(nodes[node], owners[node]);
            }
        }
    }

    /** Raises each cell's least dwell to that of the nodes that it serves. */
    void addRoundTrips(double[] leastDwells) {
        for (int node = 0; node < nodes.length; node++) {
            leastDwells[owners[node]] = Math.max(leastDwells[owners[node]], nodes[node].leastDwell());
        }
    }

    /** Adds a point that slides along a link, if the link is weakest where its two beams are level. */
    private boolean addHandover(int from, int to) {
        double alongU = nodes[to].u() - nodes[from].u();
        double alongV = nodes[to].v() - nodes[from].v();
        double ownAtFrom = gives(owners[from], nodes[from].u(), nodes[from].v());
        double ownAtTo = gives(owners[to], nodes[to].u(), nodes[to].v());
        double leadAtFrom = ownAtFrom - gives(owners[to], nodes[from].u(), nodes[from].v());
        double leadAtTo = ownAtTo - gives(owners[from], nodes[to].u(), nodes[to].v());
        double share = Cell.clamp(leadAtFrom / (leadAtFrom + leadAtTo + Double.MIN_NORMAL), 0, 1);
        double u = nodes[from].u() + share * alongU;
        double v = nodes[from].v() + share * alongV;
        double rise = shortfalls[to] + ownAtTo - shortfalls[from] - ownAtFrom;
        double demand = shortfalls[from] + ownAtFrom + share * rise;
        boolean isPeak = rise > ownAtTo - leadAtTo - ownAtFrom && rise < ownAtTo - ownAtFrom + leadAtFrom;
        if (isPeak && demand - gives(owners[from], u, v) > -AMPLE_MARGIN) {
            int probe = add(u, v, owners[from], owners[to]);
            double length = Math.sqrt(alongU * alongU + alongV * alongV);
            found.slideU[probe] = alongU / length;
            found.slideV[probe] = alongV / length;
            reader.read(
                    u,
                    v,
                    nodes[from].shortening() + share * (nodes[to].shortening() - nodes[from].shortening()),
                    probe,
                    demands);
            double missed =
                    rise / length - demands.perU[probe] * alongU / length - demands.perV[probe] * alongV / length;
            demands.value[probe] = demand;
            demands.perU[probe] += missed * alongU / length;
            demands.perV[probe] += missed * alongV / length;
        }
        return isPeak;
    }

    private void add(Probe node, int cell) {
        int probe = add(node.u(), node.v(), cell, OUTSIDE);
        reader.read(node.u(), node.v(), node.shortening(), probe, demands);
        demands.value[probe] = node.demand(reader.needs);
    }

    /** A point that stays where it is. */
    private int add(double u, double v, int one, int other) {
        int probe = found.add(u, v, one, other, OUTSIDE);
        found.slideU[probe] = 0;
        found.slideV[probe] = 0;
        demands.ensure(found.count);
        return probe;
    }
}
