/** The SNR that a beam gives. */
package org.beamplan.layout.internal.beam;
