/** Moves a mesh downhill, and gives each of its cells a beam. Not part of the API. */
package org.beamplan.layout.internal.relax;
