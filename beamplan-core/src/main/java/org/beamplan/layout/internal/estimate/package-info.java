/** A scenario as the planner sees it, and its load by the closed form. */
package org.beamplan.layout.internal.estimate;
