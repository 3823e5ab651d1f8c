/** Cells that share their vertices, one for each beam, and the rows in which they are first laid out. */
package org.beamplan.layout.internal.mesh;
