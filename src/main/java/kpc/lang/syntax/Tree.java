package kpc.lang.syntax;

import java.util.List;

/**
 * The statements of a text, in their order.
 *
 * @param isWhole false if so many statements were wrong that the rest was not read
 */
public record Tree(List<Statement> statements, boolean isWhole) {}
