/** Models as JSON. Internal. */
@NullMarked
package kpc.format.json;

import org.jspecify.annotations.NullMarked;
