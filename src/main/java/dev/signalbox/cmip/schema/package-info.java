/** The labels, identifiers and value syntaxes that gdmo/ defines, for agent and manager alike. Holds no state. */
@NullMarked
package dev.signalbox.cmip.schema;

import org.jspecify.annotations.NullMarked;
