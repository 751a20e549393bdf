/** The .kp language: text to a spec, and a model back to text. It opens no file. Internal. */
@NullMarked
package kpc.lang;

import org.jspecify.annotations.NullMarked;
