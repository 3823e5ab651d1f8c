/** The loss in air and rain. Not part of the API: it may change in any release. */
package org.beamplan.scenario.internal;
