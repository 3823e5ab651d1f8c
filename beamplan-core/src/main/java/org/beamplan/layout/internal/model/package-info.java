/** What a direction needs, and what a beam gives. SNR is in natural logarithms here. Not part of the API. */
package org.beamplan.layout.internal.model;
