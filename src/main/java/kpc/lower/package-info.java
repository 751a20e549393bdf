/**
 * Lowering: what the user means becomes one of the seven kinds, by one small rule for each
 * construct. Internal.
 */
@NullMarked
package kpc.lower;

import org.jspecify.annotations.NullMarked;
