/**
 * The questions that follow an answer: the K best, a sweep, a frontier, and why there is none. Each
 * is a series of solves of changed specs. Start at {@link kpc.pipeline.question.Inquiry}. Internal.
 */
@NullMarked
package kpc.pipeline.question;

import org.jspecify.annotations.NullMarked;
