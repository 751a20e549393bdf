/**
 * What every file format takes and gives. The formats themselves are in the subpackages. Internal:
 * not part of the public API.
 */
@NullMarked
package kpc.format;

import org.jspecify.annotations.NullMarked;
