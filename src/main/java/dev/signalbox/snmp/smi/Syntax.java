package dev.signalbox.snmp.smi;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** How a Java type travels as an SMI type, and what a SET may give for it. {@link Syntaxes} has the usual ones. */
public record Syntax<T>(Shape shape, Function<T, Value> encoder, Decoder<T> decoder) {
    /**
     * What the MIB file must say of the type.
     *
     * @param min with {@code max}, the range of a number or the size of a string
     * @param labels the constants behind an enumeration's numbers or the positions of BITS; otherwise empty
     */
    public record Shape(BaseType type, long min, long max, Map<Integer, String> labels) {}

    /** Given only values of the right base type. */
    @FunctionalInterface
    public interface Decoder<T> {
        T decode(Value value) throws BadValue;
    }

    public Value encode(T value) {
        return encoder.apply(value);
    }

    public T decode(Value value) throws BadValue {
        if (value.type() != shape.type) {
            throw new BadValue(ErrorStatus.WRONG_TYPE);
        }
        return decoder.decode(value);
    }

    /** The same SMI type for another Java type. An IllegalArgumentException from {@code to} gives wrongValue. */
    public <U> Syntax<U> map(Function<T, U> to, Function<U, T> from) {
        return new Syntax<>(shape, from.andThen(encoder), value -> {
            try {
                return to.apply(decoder.decode(value));
            } catch (IllegalArgumentException unfit) {
                throw new BadValue(ErrorStatus.WRONG_VALUE);
            }
        });
    }

    /** A SET of any other value gives wrongValue. */
    public Syntax<T> accepting(Predicate<T> rule) {
        return accepting(rule, ErrorStatus.WRONG_VALUE);
    }

    public Syntax<T> accepting(Predicate<T> rule, ErrorStatus otherwise) {
        return new Syntax<>(shape, encoder, value -> {
            T decoded = decoder.decode(value);
            if (!rule.test(decoded)) {
                throw new BadValue(otherwise);
            }
            return decoded;
        });
    }
}
