/** Single-look and cumulative probability of detection. Start from {@link org.beamplan.detection.Detector}. */
package org.beamplan.detection;
