/** LP and MPS files, in the forms that CBC, GLPK, HiGHS and SCIP all read correctly. Internal. */
@NullMarked
package kpc.format.program;

import org.jspecify.annotations.NullMarked;
