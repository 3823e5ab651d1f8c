/** Elevation files, read piece by piece as the ground is traced. Latitude and longitude are in degrees here. */
package org.beamplan.files.internal.input.terrain;
