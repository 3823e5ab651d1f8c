/** The searches that plan a part many times: for a tilt, a share of the budget, or the hardest task that fits. */
package org.beamplan.layout.internal.site;
