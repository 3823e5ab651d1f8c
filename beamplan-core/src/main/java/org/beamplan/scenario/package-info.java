/**
 * The validated problem: a radar, a sector and what is required there. Start from {@link
 * org.beamplan.scenario.Scenario}. Every type is immutable, and rejects a bad value with {@code
 * IllegalArgumentException}.
 */
package org.beamplan.scenario;
