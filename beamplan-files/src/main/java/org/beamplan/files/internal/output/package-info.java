/** JSON and CSV writers, and files that are replaced safely. Not part of the API. */
package org.beamplan.files.internal.output;
