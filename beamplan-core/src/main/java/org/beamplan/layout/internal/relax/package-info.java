/** Moves a mesh's beams and vertices towards the least load. */
package org.beamplan.layout.internal.relax;
