package dev.signalbox.config.ini;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A kind of value and its text form, in a config file or in the store.
 *
 * @param parser throws IllegalArgumentException, saying what it expected
 * @param printer gives the plainest spelling that the parser takes back
 */
public record ValueType<T>(Function<String, T> parser, Function<T, String> printer) {
    public T parse(String text) {
        return parser.apply(text);
    }

    public String print(T value) {
        return printer.apply(value);
    }

    public <U> ValueType<U> map(Function<T, U> to, Function<U, T> from) {
        return new ValueType<>(parser.andThen(to), from.andThen(printer));
    }

    /** The same type, refusing with {@code complaint} what fails the rule. */
    public ValueType<T> where(Predicate<T> rule, String complaint) {
        return map(
                value -> {
                    if (!rule.test(value)) {
                        throw new IllegalArgumentException(complaint);
                    }
                    return value;
                },
                Function.identity());
    }
}
