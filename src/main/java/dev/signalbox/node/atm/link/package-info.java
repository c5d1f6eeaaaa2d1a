/** Carries Q.2931 over TCP, one connection an interface. Touches Netty, and no engine state. */
@NullMarked
package dev.signalbox.node.atm.link;

import org.jspecify.annotations.NullMarked;
