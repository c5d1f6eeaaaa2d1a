/** The agent: associations and the operations on them. One thread drives it, and another makes its changes through manage. */
@NullMarked
package dev.signalbox.cmip.agent;

import org.jspecify.annotations.NullMarked;
