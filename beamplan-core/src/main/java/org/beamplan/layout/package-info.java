/**
 * Whole beams on a real array face, with a proof that they cover the sector. Start from {@link
 * org.beamplan.layout.Planner}. Every public type is immutable and safe to share between threads.
 */
package org.beamplan.layout;
