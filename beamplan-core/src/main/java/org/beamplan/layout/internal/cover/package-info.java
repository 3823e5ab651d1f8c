/** Covers a rough sky with beams that move freely, by a Lagrangian search for a weighted set cover. */
package org.beamplan.layout.internal.cover;
