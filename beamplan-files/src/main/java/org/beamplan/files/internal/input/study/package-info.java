/** From settings to the library's objects: the rules between keys, and the warnings. */
package org.beamplan.files.internal.input.study;
