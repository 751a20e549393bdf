/** The embedded CP-SAT of OR-Tools. Internal. */
@NullMarked
package kpc.solve.cpsat;

import org.jspecify.annotations.NullMarked;
