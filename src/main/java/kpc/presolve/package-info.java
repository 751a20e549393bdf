/** The passes of presolve, one a file. Internal. */
@NullMarked
package kpc.presolve;

import org.jspecify.annotations.NullMarked;
