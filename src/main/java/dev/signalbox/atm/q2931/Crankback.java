package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** Tells the author of a route what blocked it. */
public record Crankback(Blocked blocked, int cause) {
    public static final ElementType<Crankback> TYPE = new ElementType<>(0xE1, 72, Crankback.class, Crankback::read);

    private static final int THIS_LINK = 0x02;
    private static final int NODE = 0x03;
    private static final int LINK = 0x04;

    /** The part of the route to avoid. */
    public sealed interface Blocked {}

    /** The link that this message is sent over. */
    public record ThisLink() implements Blocked {}

    /** A whole node. */
    public record BlockedNode(NodeId node) implements Blocked {}

    /** The link out of a port of one node; with port 0, every link between the two. */
    public record BlockedLink(NodeId from, long port, NodeId to) implements Blocked {}

    public Crankback(Blocked blocked, CauseCode cause) {
        this(blocked, cause.value());
    }

    private static Crankback read(WireReader in) throws MalformedPdu {
        in.u8("crankback level");
        Blocked blocked = switch (in.u8("blocked transit type")) {
            case THIS_LINK -> new ThisLink();
            case NODE -> new BlockedNode(NodeId.read(in));
            case LINK -> new BlockedLink(NodeId.read(in), in.u32("port ID"), NodeId.read(in));
            default -> throw new MalformedPdu("unknown blocked transit type");
        };
        int cause = in.u8("crankback cause");
        in.skip(in.remaining(), "diagnostics");
        return new Crankback(blocked, cause);
    }

    public boolean is(CauseCode code) {
        return cause == code.value();
    }

    public Element toElement() {
        var out = new WireWriter().u8(NodeId.LEVEL);
        if (blocked instanceof BlockedLink link) {
            out.u8(LINK)
                    .octets(link.from().octets())
                    .u32(link.port())
                    .octets(link.to().octets());
        } else if (blocked instanceof BlockedNode node) {
            out.u8(NODE).octets(node.node().octets());
        } else {
            out.u8(THIS_LINK);
        }
        return TYPE.element(Element.ATM_FORUM, out.u8(cause));
    }
}
