/** The SNR that each direction needs. */
package org.beamplan.layout.internal.need;
