/**
 * Random instances of the seven kinds. Internal.
 *
 * <p>A recipe gives the same numbers in every release, so the order of the draws never changes.
 */
@NullMarked
package kpc.experiment.generate;

import org.jspecify.annotations.NullMarked;
