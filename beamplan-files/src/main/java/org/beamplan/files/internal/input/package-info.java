/** How a mistake in any input is reported. Neither this package nor those under it are part of the API. */
package org.beamplan.files.internal.input;
