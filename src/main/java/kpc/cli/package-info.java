/** The command line. Internal: not part of the public API. */
@NullMarked
package kpc.cli;

import org.jspecify.annotations.NullMarked;
