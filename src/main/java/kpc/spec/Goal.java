package kpc.spec;

import kpc.model.Sense;

/** One objective. */
public record Goal(Origin origin, Sense sense, String name, Sum sum) {}
