/** A Monte Carlo check of cumulative Pd at signal level. Start from {@link org.beamplan.simulation.Simulation}. */
package org.beamplan.simulation;
