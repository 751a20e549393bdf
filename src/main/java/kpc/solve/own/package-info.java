/** kpc's own search as a solver, and the solver that chooses between it and another. Internal. */
@NullMarked
package kpc.solve.own;

import org.jspecify.annotations.NullMarked;
