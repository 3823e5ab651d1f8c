/** Units, keys and the scenario reader. Not part of the API. */
package org.beamplan.files.internal.input;
