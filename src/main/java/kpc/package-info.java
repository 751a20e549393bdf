/** The library's front: {@link kpc.Kpc} reads, transforms, writes, solves and lifts. Public API. */
@NullMarked
package kpc;

import org.jspecify.annotations.NullMarked;
