/** Scenario files, for programs that embed the solver. Start from {@link org.beamplan.files.ScenarioFile}. */
package org.beamplan.files;
