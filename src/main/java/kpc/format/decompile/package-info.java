/** Reads LP and MPS files, and recognises which knapsack problem they hold. Internal. */
@NullMarked
package kpc.format.decompile;

import org.jspecify.annotations.NullMarked;
