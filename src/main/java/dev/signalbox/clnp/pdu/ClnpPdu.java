package dev.signalbox.clnp.pdu;

import dev.signalbox.clnp.HeaderChecksum;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.pdu.Header.Segment;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** One CLNP PDU, whole or a segment. */
public record ClnpPdu(Header header, Octets data) {
    public static final int PROTOCOL_ID = 0x81;
    public static final int MAX_LENGTH = 65_535;

    private static final int VERSION = 1;
    private static final int SEGMENTATION_PERMITTED = 0x80;
    private static final int MORE_SEGMENTS = 0x40;
    private static final int REPORT_ERRORS = 0x20;
    private static final int TYPE_MASK = 0x1f;

    public int length() {
        return header.length() + data.length();
    }

    /** Whether this is only a part of its data unit. */
    public boolean isPartial() {
        Segment segment = header.segment();
        return segment != null && (segment.more() || segment.offset() > 0);
    }

    /** This whole PDU with a segmentation part, so that any router may cut it up. */
    public ClnpPdu permittingSegmentation(int unit) {
        int total = header.withSegment(new Segment(unit, 0, 0, false)).length() + data.length();
        return new ClnpPdu(header.withSegment(new Segment(unit, 0, total, false)), data);
    }

    /** Octets beyond the segment length are a subnetwork's padding, and are ignored. */
    public static ClnpPdu decode(byte[] npdu) throws MalformedPdu {
        var in = new WireReader(npdu);
        Header header = decodeHeader(npdu, in);
        int segmentLength = (Byte.toUnsignedInt(npdu[5]) << Byte.SIZE) | Byte.toUnsignedInt(npdu[6]);
        var pdu = new ClnpPdu(header, in.octets(segmentLength - in.position(), "data"));
        Segment segment = header.segment();
        if (segment != null) {
            int end = segment.offset() + segmentLength;
            if (segment.more() ? end >= segment.totalLength() : end != segment.totalLength()) {
                throw new MalformedPdu("the segment ends at " + end + " of a total length of " + segment.totalLength());
            }
        }
        return pdu;
    }

    /** Reads a header whose data may be missing, as an error report quotes it. */
    public static Header decodeHeader(byte[] quoted) throws MalformedPdu {
        return decodeHeader(quoted, new WireReader(quoted));
    }

    /** Reads the source address alone, and checks nothing else. */
    public static Nsap sourceOf(byte[] npdu) throws MalformedPdu {
        var in = new WireReader(npdu);
        in.skip(Header.FIXED_LENGTH, "fixed part");
        in.skip(in.u8("destination address"), "destination address");
        return Nsap.read(in, "source address");
    }

    public byte[] encode() {
        Segment segment = header.segment();
        int flags = (segment == null ? 0 : SEGMENTATION_PERMITTED)
                | (segment != null && segment.more() ? MORE_SEGMENTS : 0)
                | (header.reportErrors() ? REPORT_ERRORS : 0);
        var out = new WireWriter()
                .u8(PROTOCOL_ID)
                .u8(header.length())
                .u8(VERSION)
                .u8(header.lifetime())
                .u8(flags | header.type().code())
                .u16(length())
                .u16(0)
                .lv(header.destination().octets())
                .lv(header.source().octets());
        if (segment != null) {
            out.u16(segment.unit()).u16(segment.offset()).u16(segment.totalLength());
        }
        header.options().encode(out);
        byte[] npdu = out.octets(data).toArray();
        if (header.checksummed()) {
            HeaderChecksum.fill(npdu, header.length());
        }
        return npdu;
    }

    private static Header decodeHeader(byte[] npdu, WireReader whole) throws MalformedPdu {
        if (whole.u8("protocol identifier") != PROTOCOL_ID) {
            throw new MalformedPdu("not a CLNP PDU");
        }
        int length = whole.u8("header length");
        if (length < Header.FIXED_LENGTH || length > Header.MAX_LENGTH) {
            throw new MalformedPdu("a header cannot have " + length + " octets");
        }
        WireReader in = whole.slice(length - whole.position(), "header");
        if (!HeaderChecksum.isAcceptable(npdu, length)) {
            throw new MalformedPdu("wrong header checksum");
        }
        if (in.u8("version") != VERSION) {
            throw new MalformedPdu("unsupported CLNP version");
        }
        int lifetime = in.u8("lifetime");
        int flags = in.u8("type");
        PduType type = PduType.ofCode(flags & TYPE_MASK).orElseThrow(() -> new MalformedPdu("unknown CLNP PDU type"));
        in.skip(2, "segment length");
        boolean checksummed = in.u16("checksum") != 0;
        Nsap destination = Nsap.read(in, "destination address");
        Nsap source = Nsap.read(in, "source address");
        boolean more = (flags & MORE_SEGMENTS) != 0;
        Segment segment = null;
        if ((flags & SEGMENTATION_PERMITTED) != 0) {
            segment = new Segment(in.u16("data unit id"), in.u16("segment offset"), in.u16("total length"), more);
        } else if (more) {
            throw new MalformedPdu("more segments follow, yet segmentation is not permitted");
        }
        boolean report = (flags & REPORT_ERRORS) != 0;
        return new Header(type, lifetime, report, checksummed, destination, source, segment, Options.decode(in));
    }
}
