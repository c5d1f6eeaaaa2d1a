package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.util.List;

/** USM's authentication algorithms: RFC 3414 and RFC 7860. */
public enum AuthAlgorithm {
    MD5("MD5"),
    SHA_1("SHA-1"),
    SHA_224("SHA-224"),
    SHA_256("SHA-256"),
    SHA_384("SHA-384"),
    SHA_512("SHA-512");

    /** It also takes net-snmp's short name for SHA-1. */
    public static final ValueType<AuthAlgorithm> TYPE = new ValueType<>(
            text -> Values.choice(List.of(values()), AuthAlgorithm::toString)
                    .parse(text.equalsIgnoreCase("SHA") ? "SHA-1" : text),
            AuthAlgorithm::toString);

    private final String spelling;

    AuthAlgorithm(String spelling) {
        this.spelling = spelling;
    }

    public boolean isLegacy() {
        return this == MD5 || this == SHA_1;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
