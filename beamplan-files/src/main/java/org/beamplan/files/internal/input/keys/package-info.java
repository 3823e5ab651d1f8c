/** The one table of keys, and the values that a scenario gives them. */
package org.beamplan.files.internal.input.keys;
