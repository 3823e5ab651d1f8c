/** From bytes to settings: encodings, YAML and JSON. */
package org.beamplan.files.internal.input.read;
