package dev.signalbox.node.capture;

/** How a protocol marks off its messages on TCP: a header that ends in a two-octet length. */
enum Framing {
    /** The length counts what follows the header (Q.2931 4.4.2). */
    Q2931("q2931", 9, 9),
    /** The length counts the header too (RFC 1006 section 6). */
    TPKT("tpkt", 4, 0);

    final String dissector;
    final int header;
    private final int uncounted;

    Framing(String dissector, int header, int uncounted) {
        this.dissector = dissector;
        this.header = header;
        this.uncounted = uncounted;
    }

    /** Of the whole message that starts with these octets. Never less than the header, whatever a peer claims. */
    int length(byte[] start) {
        int stated = (Byte.toUnsignedInt(start[header - 2]) << Byte.SIZE) | Byte.toUnsignedInt(start[header - 1]);
        return Math.max(header, uncounted + stated);
    }
}
