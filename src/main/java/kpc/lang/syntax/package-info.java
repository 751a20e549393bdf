/**
 * Text to a located syntax tree. Parsing opens no file, looks up no name, and never throws: a
 * statement that is wrong becomes an error and a {@link kpc.lang.syntax.Statement.Broken}.
 * Internal.
 */
@NullMarked
package kpc.lang.syntax;

import org.jspecify.annotations.NullMarked;
