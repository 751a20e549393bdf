/**
 * The Lagrangian relaxation, and short searches of the core around its solution. They take time
 * about linear in the model's size, so presolve can afford them. Internal.
 */
@NullMarked
package kpc.search.core;

import org.jspecify.annotations.NullMarked;
