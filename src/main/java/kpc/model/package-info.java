/**
 * Immutable knapsack models with exact numbers, their solutions, and diagnostics. Public API.
 *
 * <p>A {@link kpc.model.Problem} is what a user wrote; a {@link kpc.model.Model} is one of the
 * seven formulations. Items, groups and rows are counted from 0, except in a {@link
 * kpc.model.Result}, which is meant for people.
 */
@NullMarked
package kpc.model;

import org.jspecify.annotations.NullMarked;
