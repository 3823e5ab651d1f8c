/** The face's axes, and the part of a sector that is in view. */
package org.beamplan.layout.internal.geometry;
