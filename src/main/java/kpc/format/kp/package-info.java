/** The .kp language as a format among the others. */
@NullMarked
package kpc.format.kp;

import org.jspecify.annotations.NullMarked;
