/** Chooses among layouts. Not part of the API. */
package org.beamplan.layout.internal.search;
