package dev.signalbox.idrp.pdu;

import dev.signalbox.wire.Octets;

/** The body of an ERROR, with its codes as on the wire. A peer may send codes that the standard lacks. */
public record ErrorReport(int code, int subcode, Octets data) {}
