/** Dynamic programming for a model with one row, with or without groups. Internal. */
@NullMarked
package kpc.search.onerow;

import org.jspecify.annotations.NullMarked;
