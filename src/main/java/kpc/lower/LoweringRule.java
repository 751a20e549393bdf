package kpc.lower;

/**
 * How one construct of the language becomes 0/1 items, in words.
 *
 * @param formula the rule in plain symbols
 */
public record LoweringRule(String name, String idea, String formula, String wayBack) {}
