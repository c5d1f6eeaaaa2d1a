package dev.signalbox.cli;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.net.InetSocketAddress;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as a config file would read it. */
public abstract class OptionType<T> implements ITypeConverter<T> {
    public static final class Endpoint extends OptionType<InetSocketAddress> {
        public Endpoint() {
            super(Values.ENDPOINT);
        }
    }

    public static final class Time extends OptionType<Duration> {
        public Time() {
            super(Values.DURATION);
        }
    }

    private final ValueType<T> type;

    protected OptionType(ValueType<T> type) {
        this.type = type;
    }

    @Override
    public T convert(String text) {
        try {
            return type.parse(text);
        } catch (IllegalArgumentException wrong) {
            throw new TypeConversionException("'" + text + "': " + wrong.getMessage());
        }
    }
}
