/** Multiple knapsacks and bin packing, whose LP cannot tell one knapsack from another. */
@NullMarked
package kpc.search.packing;

import org.jspecify.annotations.NullMarked;
