/** The playground's server. Internal: not part of the public API. */
@NullMarked
package kpc.web;

import org.jspecify.annotations.NullMarked;
