/** Guards and numerics shared inside the library. Not part of the API: it may change in any release. */
package org.beamplan.internal;
