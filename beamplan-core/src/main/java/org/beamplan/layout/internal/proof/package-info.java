/** The least margin of any set of beams. It knows the model, and nothing of the planner. Not part of the API. */
package org.beamplan.layout.internal.proof;
