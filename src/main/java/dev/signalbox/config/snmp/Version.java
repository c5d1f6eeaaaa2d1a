package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.util.List;
import java.util.Locale;

/** A version of SNMP, with its number in a message. */
public enum Version {
    V1(0),
    V2C(1),
    V3(3);

    static final ValueType<Version> TYPE = new ValueType<>(Version::parse, Version::spelling);

    private final int code;

    Version(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    /** As the configuration and net-snmp spell it. */
    public String spelling() {
        return name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static Version parse(String text) {
        return Values.choice(List.of(values()), Version::spelling).parse(text.replaceFirst("(?i)^(snmp)?v", ""));
    }
}
