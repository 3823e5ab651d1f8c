/**
 * The idealised model of Jang, Choi and Roh (2015): the least-load design, and the best use of a fixed load. Start from
 * {@link org.beamplan.design.Solver}. Every type is immutable and safe to share between threads.
 */
package org.beamplan.design;
