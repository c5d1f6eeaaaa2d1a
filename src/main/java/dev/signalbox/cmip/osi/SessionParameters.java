package dev.signalbox.cmip.osi;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The parameters of an SPDU, with those of its connect/accept group among them (X.225 8.2). */
final class SessionParameters {
    static final int CONNECT_ACCEPT_GROUP = 0x05;
    static final int TRANSPORT_DISCONNECT = 0x11;
    static final int OPTIONS = 0x13;
    static final int REQUIREMENTS = 0x14;
    static final int VERSIONS = 0x16;
    static final int REASON = 0x32;
    static final int CALLED_SELECTOR = 0x34;
    static final int USER_DATA = 0xC1;
    static final int EXTENDED_USER_DATA = 0xC2;

    private static final int LONG_LENGTH = 0xFF;

    private final Map<Integer, Octets> values = new HashMap<>();

    SessionParameters(WireReader in) throws MalformedPdu {
        read(in);
        read(new WireReader(octets(CONNECT_ACCEPT_GROUP)));
    }

    /** A code, a length and a value: the form of an SPDU and of each parameter. */
    static Octets unit(int code, Octets... parts) {
        Octets value = Arrays.stream(parts).reduce(Octets.EMPTY, Octets::concat);
        WireWriter out = new WireWriter().u8(code);
        if (value.length() < LONG_LENGTH) {
            out.u8(value.length());
        } else {
            out.u8(LONG_LENGTH).u16(value.length());
        }
        return out.octets(value).toOctets();
    }

    /** A parameter that is left out when it has no value. */
    static Octets optional(int code, Octets value) {
        return value.isEmpty() ? value : unit(code, value);
    }

    /** Reads a length, and gives the value that follows it. */
    static WireReader value(WireReader in) throws MalformedPdu {
        int length = in.u8("session length");
        return in.slice(length == LONG_LENGTH ? in.u16("session length") : length, "session parameter");
    }

    Octets octets(int code) {
        return values.getOrDefault(code, Octets.EMPTY);
    }

    /** The last octet of a parameter, where all the flags that matter here are; 0 if it is absent. */
    int flags(int code) {
        Octets value = octets(code);
        return value.isEmpty() ? 0 : value.get(value.length() - 1);
    }

    Octets userData() {
        return octets(values.containsKey(EXTENDED_USER_DATA) ? EXTENDED_USER_DATA : USER_DATA);
    }

    private void read(WireReader in) throws MalformedPdu {
        while (in.hasRemaining()) {
            values.put(in.u8("session parameter code"), value(in).rest());
        }
    }
}
