/** First layouts: a sector cut into rows of cells. Not part of the API. */
package org.beamplan.layout.internal.mesh;
