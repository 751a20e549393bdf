/** Multiple knapsacks and bin packing, whose LP cannot tell one bin from another. Internal. */
@NullMarked
package kpc.search.packing;

import org.jspecify.annotations.NullMarked;
