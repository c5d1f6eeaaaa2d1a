package dev.signalbox.cmip.testing;

import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.math.BigInteger;
import java.util.HexFormat;

/**
 * Octets written as the standards draw them, with no help from the code under test: hex, 'text', TAG{...} for a BER
 * length, and CODE(...) for a session length.
 */
public final class Layout {
    private final String text;
    private int position;

    private Layout(String text) {
        this.text = text;
    }

    public static Octets octets(String layout, Object... arguments) {
        return new Layout(layout.formatted(arguments)).read();
    }

    public static String hex(String layout, Object... arguments) {
        return octets(layout, arguments).toHex();
    }

    /** A layout for an INTEGER's contents. */
    public static String number(long value) {
        return HexFormat.of().formatHex(BigInteger.valueOf(value).toByteArray());
    }

    private Octets read() {
        var out = new WireWriter();
        while (position < text.length()) {
            char next = text.charAt(position++);
            switch (next) {
                case ' ', '\n' -> {}
                case '}', ')' -> {
                    return out.toOctets();
                }
                case '{' -> ber(out, read());
                case '(' -> session(out, read());
                case '\'' -> {
                    int end = text.indexOf('\'', position);
                    out.octets(Octets.utf8(text.substring(position, end)));
                    position = end + 1;
                }
                default -> out.u8(Integer.parseInt("" + next + text.charAt(position++), 16));
            }
        }
        return out.toOctets();
    }

    private static void ber(WireWriter out, Octets contents) {
        int length = contents.length();
        if (length < 0x80) {
            out.u8(length);
        } else if (length < 0x100) {
            out.u8(0x81).u8(length);
        } else if (length < 0x10000) {
            out.u8(0x82).u16(length);
        } else {
            out.u8(0x83).u24(length);
        }
        out.octets(contents);
    }

    private static void session(WireWriter out, Octets contents) {
        (contents.length() < 0xFF ? out.u8(contents.length()) : out.u8(0xFF).u16(contents.length())).octets(contents);
    }
}
