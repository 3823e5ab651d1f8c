/** Budget searches that the solver and the planner share, on any model of load. Not part of the API. */
package org.beamplan.design.internal;
