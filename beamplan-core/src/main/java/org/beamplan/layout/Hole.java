package org.beamplan.layout;

/**
 * A connected set of visible directions that miss the requirements.
 *
 * @param deepest the direction that misses by most
 * @param depthDb by how much; infinite where no beam reaches at all
 * @param share of the visible sector, in solid angle; 0 if the hole is smaller than the survey's grid
 */
public record Hole(Direction deepest, double depthDb, double share) {}
