/** Chooses among meshes, and turns the best into proven beams. */
package org.beamplan.layout.internal.search;
