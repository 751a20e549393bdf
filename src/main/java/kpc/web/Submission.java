package kpc.web;

import java.util.List;
import kpc.pipeline.Compiled;
import kpc.text.Finding;

/** A request's model, lowered, with what the user should be told about how it was read. */
record Submission(Compiled start, List<Finding> findings) {}
