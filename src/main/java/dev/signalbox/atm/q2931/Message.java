package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One signalling message.
 *
 * @param toOriginator the call reference flag: set in messages to the side that chose the reference
 * @param instruction what a receiver that does not understand the message is to do
 */
public record Message(
        int discriminator, int callReference, boolean toOriginator, int typeCode, int instruction, Elements elements) {
    public static final int UNI = 0x09;
    public static final int PNNI = 0xF0;
    public static final int HEADER_LENGTH = 9;
    public static final int MAX_LENGTH = 4096;
    public static final int MAX_ELEMENTS = 64;
    public static final int GLOBAL_REFERENCE = 0;
    public static final int DUMMY_REFERENCE = 0x7F_FFFF;
    private static final int FLAG = 0x80_0000;
    private static final int REFERENCE_LENGTH = 3;

    public Message(int discriminator, int callReference, boolean toOriginator, MessageType type, Elements elements) {
        this(discriminator, callReference, toOriginator, type.code(), Element.ITU, elements);
    }

    /** Null for a type that we do not know. */
    public @Nullable MessageType type() {
        return MessageType.of(typeCode);
    }

    /** Q.2931 5.7.1: what to do when this message is unknown or comes in the wrong state. */
    public Handling handlingIfNotUnderstood() {
        if ((instruction & Element.EXPLICIT) == 0) {
            return Handling.DROP_MESSAGE_AND_REPORT;
        }
        return switch (instruction & 0x03) {
            case 0 -> Handling.CLEAR_CALL;
            case 1 -> Handling.DROP_MESSAGE;
            default -> Handling.DROP_MESSAGE_AND_REPORT;
        };
    }

    /** Refuses only what Q.2931 5.6.1 to 5.6.3.1 say to ignore. A damaged element is kept, for its call to answer. */
    public static Message decode(byte[] bytes) throws MalformedPdu {
        return decode(bytes, UnaryOperator.identity());
    }

    /** With each element replaced by an equal one, such as {@link RecentElements} gives. */
    public static Message decode(byte[] bytes, UnaryOperator<Element> share) throws MalformedPdu {
        if (bytes.length > MAX_LENGTH) {
            throw new MalformedPdu("a message of " + bytes.length + " octets is over the limit of " + MAX_LENGTH);
        }
        var in = new WireReader(bytes);
        int discriminator = in.u8("protocol discriminator");
        if (in.u8("call reference length") != REFERENCE_LENGTH) {
            throw new MalformedPdu("the call reference is not 3 octets long");
        }
        int reference = in.u24("call reference");
        int type = in.u8("message type");
        int instruction = in.u8("message instruction");
        int length = in.u16("message length");
        WireReader body = in.slice(Math.min(length, in.remaining()), "message body");
        List<Element> elements = new ArrayList<>(Elements.USUAL_MOST);
        while (body.remaining() >= Element.HEADER_LENGTH) {
            if (elements.size() == MAX_ELEMENTS) {
                throw new MalformedPdu("more than " + MAX_ELEMENTS + " information elements");
            }
            elements.add(share.apply(Element.read(body)));
        }
        return new Message(
                discriminator, reference & ~FLAG, (reference & FLAG) != 0, type, instruction, Elements.of(elements));
    }

    public byte[] encode() {
        return new WireWriter()
                .u8(discriminator)
                .u8(REFERENCE_LENGTH)
                .u24(toOriginator ? callReference | FLAG : callReference)
                .u8(typeCode)
                .u8(instruction)
                .withLength16(out -> elements.forEach(element -> element.write(out)))
                .toArray();
    }
}
