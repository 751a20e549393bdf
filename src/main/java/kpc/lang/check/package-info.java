/**
 * From a syntax tree and its table to a {@link kpc.spec.Spec}: looks names up, works out
 * expressions a column at a time, and checks that the parts agree. {@link kpc.lang.check.Checker}
 * is the way in. Internal.
 */
@NullMarked
package kpc.lang.check;

import org.jspecify.annotations.NullMarked;
