/**
 * The .kp language and tables: text to a problem, and back. Internal: not part of the public API.
 */
@NullMarked
package kpc.lang;

import org.jspecify.annotations.NullMarked;
