/** From bytes to text, and from YAML or JSON text to nodes. */
package org.beamplan.files.internal.input.text;
