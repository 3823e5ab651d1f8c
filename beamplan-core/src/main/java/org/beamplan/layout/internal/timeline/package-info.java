/** Puts the dwells of one transmitter in order. */
package org.beamplan.layout.internal.timeline;
