/** The passes of presolve, one a file, and the arithmetic that they share. Internal. */
@NullMarked
package kpc.presolve;

import org.jspecify.annotations.NullMarked;
