package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/** An information element as it is on the wire. Immutable, but for remembering its meaning and its hash. */
public final class Element {
    public static final int HEADER_LENGTH = 4;
    public static final int ITU = 0x80;
    public static final int ATM_FORUM = 0xE0;
    /** ATM Forum coding; a node that does not know the element drops it and goes on (af-cs-0173 10.1.3). */
    public static final int DROP_IF_UNKNOWN = 0xF1;
    /** The same, but a PNNI or AINI node passes it along (af-cs-0173 10.1.1). */
    public static final int PASS_ALONG_IF_UNKNOWN = 0xF9;

    static final int EXPLICIT = 0x10;
    private static final int PASS_ALONG = 0x08;

    private final int id;
    private final int instruction;
    private final Octets contents;
    private final boolean truncated;
    private @Nullable Object decoded;
    private int hash;

    public Element(int id, int instruction, Octets contents) {
        this(id, instruction, contents, false);
    }

    private Element(int id, int instruction, Octets contents, boolean truncated) {
        this.id = id;
        this.instruction = instruction;
        this.contents = contents;
        this.truncated = truncated;
    }

    static Element read(WireReader in) throws MalformedPdu {
        int id = in.u8("element identifier");
        int instruction = in.u8("element instruction");
        int length = in.u16("element length");
        boolean truncated = length > in.remaining();
        return new Element(id, instruction, truncated ? in.rest() : in.octets(length, "element"), truncated);
    }

    void write(WireWriter out) {
        out.u8(id).u8(instruction).u16(contents.length()).octets(contents);
    }

    public int id() {
        return id;
    }

    public int instruction() {
        return instruction;
    }

    public Octets contents() {
        return contents;
    }

    /** With its header, as the standards count it. */
    public int length() {
        return HEADER_LENGTH + contents.length();
    }

    /** Whether the message ended before the element did. */
    public boolean isTruncated() {
        return truncated;
    }

    public boolean hasExplicitInstruction() {
        return (instruction & EXPLICIT) != 0;
    }

    public boolean asksToBePassedAlong() {
        return hasExplicitInstruction() && (instruction & PASS_ALONG) != 0;
    }

    /** Q.2931 5.7.2, for an element that is unknown or invalid. The element itself is always dropped. */
    public Handling handlingIfNotUnderstood() {
        if (!hasExplicitInstruction()) {
            return Handling.PROCEED_AND_REPORT;
        }
        return switch (instruction & 0x07) {
            case 0 -> Handling.CLEAR_CALL;
            case 1 -> Handling.PROCEED;
            case 5 -> Handling.DROP_MESSAGE;
            case 6 -> Handling.DROP_MESSAGE_AND_REPORT;
            default -> Handling.PROCEED_AND_REPORT;
        };
    }

    public Element withInstruction(int newInstruction) {
        return newInstruction == instruction ? this : new Element(id, newInstruction, contents, truncated);
    }

    /** Its meaning; null if it is of another type, or invalid. */
    public <T> @Nullable T as(ElementType<T> type) {
        if (id != type.id() || truncated || length() > type.maxLength()) {
            return null;
        }
        if (!type.meaning().isInstance(decoded)) {
            decoded = type.decode(contents);
        }
        return type.meaning().cast(decoded);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element that
                && id == that.id
                && instruction == that.instruction
                && contents.equals(that.contents);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * id + contents.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return "%02x/%02x:%s".formatted(id, instruction, contents);
    }
}
