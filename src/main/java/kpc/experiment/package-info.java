/** Experiments that compare formulations: what to solve, and the run as a whole. Internal. */
@NullMarked
package kpc.experiment;

import org.jspecify.annotations.NullMarked;
