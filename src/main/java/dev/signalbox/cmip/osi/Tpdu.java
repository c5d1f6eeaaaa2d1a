package dev.signalbox.cmip.osi;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.stream.IntStream;

/** The TPDUs of COTP class 0 (X.224 clause 13). */
public sealed interface Tpdu {
    Octets encode();

    static Tpdu decode(Octets tpdu) throws MalformedPdu {
        var in = new WireReader(tpdu);
        WireReader header = in.slice(in.u8("length indicator"), "TPDU header");
        int code = header.u8("TPDU code");
        return switch (code & 0xF0) {
            case Connect.REQUEST, Connect.CONFIRM -> Connect.decode(code, header);
            case Data.CODE -> new Data((header.u8("end mark") & Data.LAST) != 0, in.rest());
            case Disconnect.CODE ->
                new Disconnect(header.u16("destination"), header.u16("source"), header.u8("reason"));
            case ProtocolError.CODE -> new ProtocolError(header.u16("destination"), header.u8("cause"));
            default -> throw new MalformedPdu("TPDU code %02X is not of class 0".formatted(code));
        };
    }

    /**
     * CR or CC.
     *
     * @param sizeCode the largest TPDU as a power of two, or 0 if unstated
     */
    record Connect(
            boolean request,
            int destination,
            int source,
            boolean allowsClass0,
            int sizeCode,
            Octets callingSelector,
            Octets calledSelector)
            implements Tpdu {
        private static final int REQUEST = 0xE0;
        private static final int CONFIRM = 0xD0;
        private static final int SIZE = 0xC0;
        private static final int CALLING = 0xC1;
        private static final int CALLED = 0xC2;
        private static final int ALTERNATIVE_CLASSES = 0xC7;
        private static final int MIN_SIZE_CODE = 7;
        private static final int MAX_SIZE_CODE = 13;
        /** RFC 1006 clause 5. */
        private static final int DEFAULT_SIZE = 65_531;

        private static Connect decode(int code, WireReader header) throws MalformedPdu {
            int destination = header.u16("destination");
            int source = header.u16("source");
            // X.224 table 3: class 0 may answer a preference for class 0 or 1, or an alternative of either.
            boolean allowsClass0 = header.u8("class") >> 4 <= 1;
            int sizeCode = 0;
            Octets calling = Octets.EMPTY;
            Octets called = Octets.EMPTY;
            while (header.hasRemaining()) {
                int parameter = header.u8("parameter code");
                Octets value = header.lv("parameter");
                switch (parameter) {
                    case SIZE -> sizeCode = sizeCode(value);
                    case CALLING -> calling = value;
                    case CALLED -> called = value;
                    case ALTERNATIVE_CLASSES ->
                        allowsClass0 |= IntStream.range(0, value.length()).anyMatch(i -> value.get(i) >> 4 <= 1);
                    default -> {} // X.224 13.2.3: an unknown parameter of a CR is ignored.
                }
            }
            return new Connect((code & 0xF0) == REQUEST, destination, source, allowsClass0, sizeCode, calling, called);
        }

        private static int sizeCode(Octets value) throws MalformedPdu {
            if (value.length() != 1 || value.get(0) < MIN_SIZE_CODE || value.get(0) > MAX_SIZE_CODE) {
                throw new MalformedPdu("bad TPDU size");
            }
            return value.get(0);
        }

        int size() {
            return sizeCode == 0 ? DEFAULT_SIZE : 1 << sizeCode;
        }

        Connect confirm(int ownReference) {
            return new Connect(false, source, ownReference, true, sizeCode, callingSelector, calledSelector);
        }

        @Override
        public Octets encode() {
            return new WireWriter()
                    .withLength8(header -> {
                        header.u8(request ? REQUEST : CONFIRM)
                                .u16(destination)
                                .u16(source)
                                .u8(0);
                        if (sizeCode != 0) {
                            header.u8(SIZE).lv(Octets.of(sizeCode));
                        }
                        if (!callingSelector.isEmpty()) {
                            header.u8(CALLING).lv(callingSelector);
                        }
                        if (!calledSelector.isEmpty()) {
                            header.u8(CALLED).lv(calledSelector);
                        }
                    })
                    .toOctets();
        }
    }

    /** DT: one piece of a session message. */
    record Data(boolean last, Octets data) implements Tpdu {
        static final int HEADER_LENGTH = 3;
        private static final int CODE = 0xF0;
        private static final int LAST = 0x80;

        @Override
        public Octets encode() {
            return Octets.of(HEADER_LENGTH - 1, CODE, last ? LAST : 0).concat(data);
        }
    }

    /** DR, which in class 0 only refuses a CR. */
    record Disconnect(int destination, int source, int reason) implements Tpdu {
        static final int CONGESTION = 0x01;
        static final int NEGOTIATION_FAILED = 0x82;
        private static final int CODE = 0x80;

        @Override
        public Octets encode() {
            return new WireWriter()
                    .withLength8(header ->
                            header.u8(CODE).u16(destination).u16(source).u8(reason))
                    .toOctets();
        }
    }

    /** ER. */
    record ProtocolError(int destination, int cause) implements Tpdu {
        static final int UNSPECIFIED = 0;
        static final int INVALID_TYPE = 2;
        private static final int CODE = 0x70;

        @Override
        public Octets encode() {
            return new WireWriter()
                    .withLength8(header -> header.u8(CODE).u16(destination).u8(cause))
                    .toOctets();
        }
    }
}
