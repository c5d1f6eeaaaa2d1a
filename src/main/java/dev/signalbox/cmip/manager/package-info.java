/** A blocking CMIP manager over one TCP connection. Touches the codecs and the schema, never the agent. */
@NullMarked
package dev.signalbox.cmip.manager;

import org.jspecify.annotations.NullMarked;
