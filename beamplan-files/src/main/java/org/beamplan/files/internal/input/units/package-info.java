/** Numbers and their units, as people write them. */
package org.beamplan.files.internal.input.units;
