package kpc.transform;

import java.util.Optional;

/**
 * A rule in words.
 *
 * @param section where Lamine, Khemakhem and Chabchoub (2012) give it, if they do
 * @param idea what it does and why that is right, in two sentences
 * @param wayBack how a solution maps back
 */
public record Description(String name, Optional<String> section, String idea, String wayBack) {}
