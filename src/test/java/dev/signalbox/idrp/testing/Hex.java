package dev.signalbox.idrp.testing;

import dev.signalbox.clnp.Prefix;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The parts of an UPDATE as hex, built without the product's encoder. */
public final class Hex {
    public static final String ATN_RIB_ATT = "010e00080606042b1b000000";

    private Hex() {}

    /** Drops the spaces that make hex readable. */
    public static String hex(String spaced) {
        return spaced.replace(" ", "");
    }

    public static String lv(String value) {
        return "%02x%s".formatted(hex(value).length() / 2, hex(value));
    }

    public static String attribute(int type, String value) {
        return attribute(type == 7 ? 0x80 : 0x40, type, value);
    }

    public static String attribute(int flags, int type, String value) {
        return "%02x%02x%s".formatted(flags, type, withLength(value));
    }

    public static String security(String tagSets) {
        return attribute(14, "0606042b1b0000" + lv(tagSets));
    }

    public static String rdis(int... domains) {
        return Arrays.stream(domains)
                .mapToObj(domain -> lv(Domains.rdi(domain).octets().toHex()))
                .collect(Collectors.joining());
    }

    /** Types: 1 RD_SET, 2 RD_SEQ, 3 ENTRY_SEQ, 4 ENTRY_SET. */
    public static String segment(int type, int... domains) {
        return "%02x%s".formatted(type, withLength(rdis(domains)));
    }

    public static String update(String attributes, Prefix... prefixes) {
        String addresses = Arrays.stream(prefixes)
                .map(prefix -> "%02x%s".formatted(prefix.bits(), prefix.octets()))
                .collect(Collectors.joining());
        return "0000" + withLength(attributes) + "010181" + withLength(addresses);
    }

    public static String withdrawal(int id) {
        return "0001%08x0000".formatted(id);
    }

    /** The mandatory attributes of a route that came by these domains. */
    public static String route(int id, int... path) {
        return route(id, segment(2, path), path.length);
    }

    public static String route(int id, String segments, int hops) {
        return attribute(1, "%08x00".formatted(id))
                + attribute(3, segments)
                + attribute(13, "%02x".formatted(hops))
                + attribute(15, "01");
    }

    private static String withLength(String value) {
        return "%04x%s".formatted(hex(value).length() / 2, hex(value));
    }
}
