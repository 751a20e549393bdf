/** What the user means, before it is lowered to 0/1 items, and its exact evaluator. Internal. */
@NullMarked
package kpc.spec;

import org.jspecify.annotations.NullMarked;
