/**
 * The stages in their order, and the exact check. Start at {@link kpc.pipeline.Pipeline}. Internal.
 */
@NullMarked
package kpc.pipeline;

import org.jspecify.annotations.NullMarked;
