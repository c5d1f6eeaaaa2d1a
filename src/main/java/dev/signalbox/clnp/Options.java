package dev.signalbox.clnp;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that end a CLNP or ES-IS header, in their sender's order, unknown ones included. */
public record Options(List<Option> all) {
    public static final Options NONE = new Options(List.of());

    public static final int REASON_FOR_DISCARD = 0xc1;
    public static final int QOS_MAINTENANCE = 0xc3;
    public static final int SECURITY = 0xc5;
    public static final int SOURCE_ROUTE = 0xc8;
    public static final int ROUTE_RECORD = 0xcb;
    public static final int PRIORITY = 0xcd;

    public record Option(int code, Octets value) {
        /** With its code and length octets. */
        public int encodedLength() {
            return 2 + value.length();
        }
    }

    public Options {
        all = List.copyOf(all);
    }

    /** Reads to the end of {@code in}. */
    public static Options decode(WireReader in) throws MalformedPdu {
        List<Option> options = new ArrayList<>();
        while (in.hasRemaining()) {
            options.add(new Option(in.u8("option code"), in.lv("option value")));
        }
        return new Options(options);
    }

    public void encode(WireWriter out) {
        all.forEach(option -> out.u8(option.code).lv(option.value));
    }

    public int encodedLength() {
        int length = 0;
        for (Option option : all) {
            length += option.encodedLength();
        }
        return length;
    }

    /** The value of the first option with this code. */
    public @Nullable Octets get(int code) {
        for (Option option : all) {
            if (option.code == code) {
                return option.value;
            }
        }
        return null;
    }

    /** Replaces the option with this code where it stands, or adds it at the end. */
    public Options with(int code, Octets value) {
        var replacement = new Option(code, value);
        List<Option> options = new ArrayList<>(all);
        options.replaceAll(option -> option.code == code ? replacement : option);
        if (get(code) == null) {
            options.add(replacement);
        }
        return new Options(options);
    }
}
