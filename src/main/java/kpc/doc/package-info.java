/**
 * One document model, and its renderers for text, Markdown, LaTeX and HTML. Internal: not part of
 * the public API.
 */
@NullMarked
package kpc.doc;

import org.jspecify.annotations.NullMarked;
