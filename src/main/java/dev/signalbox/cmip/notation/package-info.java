/** Values, names and filters as people read and type them. Touches cmip.schema and what is below it. */
@NullMarked
package dev.signalbox.cmip.notation;

import org.jspecify.annotations.NullMarked;
