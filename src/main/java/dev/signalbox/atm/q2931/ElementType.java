package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * How to read one kind of element.
 *
 * @param maxLength with the header
 */
public record ElementType<T>(int id, int maxLength, Class<T> meaning, Reader<T> reader) {
    /** Reads an element's contents, all of them. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(WireReader in) throws MalformedPdu;
    }

    @Nullable
    T decode(Octets contents) {
        try {
            var in = new WireReader(contents);
            T value = reader.read(in);
            in.expectEnd("the element");
            return value;
        } catch (MalformedPdu invalid) {
            return null;
        }
    }

    Element element(int instruction, WireWriter contents) {
        return new Element(id, instruction, contents.toOctets());
    }
}
