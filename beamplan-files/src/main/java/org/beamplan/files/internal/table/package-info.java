/** The rows of a sweep: case tables and varied keys. Not part of the API. */
package org.beamplan.files.internal.table;
