package dev.signalbox.idrp.route;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The RD_PATH attribute, oldest domain first. It is kept as on the wire, which is far smaller than its segments. */
public final class RdPath {
    public static final RdPath EMPTY = new RdPath(Octets.EMPTY);

    private static final int SEGMENT_HEADER = 3;

    public enum Kind {
        RD_SET(1),
        RD_SEQ(2),
        ENTRY_SEQ(3),
        ENTRY_SET(4);

        private static final Kind[] ALL = values();

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        public static @Nullable Kind ofCode(int code) {
            return code >= 1 && code <= ALL.length ? ALL[code - 1] : null;
        }

        /** Whether it lists confederations that the route is still inside. */
        public boolean isEntry() {
            return this == ENTRY_SEQ || this == ENTRY_SET;
        }
    }

    public record Segment(Kind kind, List<Nsap> rdis) {
        public Segment {
            rdis = List.copyOf(rdis);
        }

        public static Segment of(Kind kind, Nsap... rdis) {
            return new Segment(kind, List.of(rdis));
        }
    }

    private final Octets encoded;

    private RdPath(Octets encoded) {
        this.encoded = encoded;
    }

    /** Leaves out empty segments. */
    public static RdPath of(List<Segment> segments) {
        var out = new WireWriter();
        for (Segment segment : segments) {
            if (!segment.rdis.isEmpty()) {
                out.u8(segment.kind.code).withLength16(rdis -> segment.rdis.forEach(rdi -> rdis.lv(rdi.octets())));
            }
        }
        return new RdPath(out.toOctets());
    }

    public static RdPath through(Nsap... rdis) {
        return of(List.of(Segment.of(Kind.RD_SEQ, rdis)));
    }

    /** What a path gains as the route enters a domain, and with it some confederations (7.12.3.2). */
    public static RdPath entering(List<Nsap> confederations, Nsap rdi) {
        return of(List.of(new Segment(Kind.ENTRY_SEQ, confederations), Segment.of(Kind.RD_SEQ, rdi)));
    }

    public Octets encoded() {
        return encoded;
    }

    public RdPath followedBy(RdPath tail) {
        return tail.encoded.isEmpty() ? this : new RdPath(encoded.concat(tail.encoded));
    }

    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (int start = 0; start < encoded.length(); start = endOf(start)) {
            List<Nsap> rdis = new ArrayList<>();
            for (int at = start + SEGMENT_HEADER; at < endOf(start); at += 1 + encoded.get(at)) {
                rdis.add(new Nsap(encoded.slice(at + 1, at + 1 + encoded.get(at))));
            }
            segments.add(new Segment(kindAt(start), rdis));
        }
        return segments;
    }

    /** Whether an RD_SEQ or RD_SET names it. */
    public boolean hasCrossed(Nsap rdi) {
        for (int start = 0; start < encoded.length(); start = endOf(start)) {
            int end = kindAt(start).isEntry() ? 0 : endOf(start);
            for (int at = start + SEGMENT_HEADER; at < end; at += 1 + encoded.get(at)) {
                if (isAt(at, rdi.octets())) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean hasCrossedAny(List<Nsap> rdis) {
        for (Nsap rdi : rdis) {
            if (hasCrossed(rdi)) {
                return true;
            }
        }
        return false;
    }

    public boolean has(Kind kind) {
        for (int start = 0; start < encoded.length(); start = endOf(start)) {
            if (kindAt(start) == kind) {
                return true;
            }
        }
        return false;
    }

    private boolean isAt(int lengthOffset, Octets rdi) {
        if (encoded.get(lengthOffset) != rdi.length()) {
            return false;
        }
        // RDIs tend to differ at their ends.
        int unmatched = rdi.length();
        while (unmatched > 0 && encoded.get(lengthOffset + unmatched) == rdi.get(unmatched - 1)) {
            unmatched--;
        }
        return unmatched == 0;
    }

    private Kind kindAt(int segment) {
        return requireNonNull(Kind.ofCode(encoded.get(segment)));
    }

    private int endOf(int segment) {
        return segment + SEGMENT_HEADER + (encoded.get(segment + 1) << Byte.SIZE) + encoded.get(segment + 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RdPath that && encoded.equals(that.encoded);
    }

    @Override
    public int hashCode() {
        return encoded.hashCode();
    }

    /** RDIs in order, with an RD_SET in braces, an ENTRY_SEQ in round brackets and an ENTRY_SET in square ones. */
    @Override
    public String toString() {
        var text = new StringJoiner(" ");
        for (Segment segment : segments()) {
            String rdis = segment.rdis.stream().map(Nsap::toString).collect(Collectors.joining(" "));
            text.add(
                    switch (segment.kind) {
                        case RD_SEQ -> rdis;
                        case RD_SET -> "{" + rdis + "}";
                        case ENTRY_SEQ -> "(" + rdis + ")";
                        case ENTRY_SET -> "[" + rdis + "]";
                    });
        }
        return text.toString();
    }
}
