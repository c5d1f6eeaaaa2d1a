package dev.signalbox.idrp.route;

import dev.signalbox.wire.Octets;

/** An optional transitive attribute that this BIS does not know, and so passes on marked as partial. */
public record UnknownAttribute(int type, Octets value) {}
