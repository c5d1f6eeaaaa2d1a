package dev.signalbox.config.snmp;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import java.util.List;

/**
 * USM's ciphers. A hash too short for a long AES key is extended: in Blumenthal's way by default, and in Reeder's, as
 * Cisco does, where the name ends in C.
 */
public enum PrivacyAlgorithm {
    DES("DES"),
    AES_128("AES-128"),
    AES_192("AES-192"),
    AES_256("AES-256"),
    AES_192_C("AES-192-C"),
    AES_256_C("AES-256-C");

    /** It also takes net-snmp's short name for AES-128. */
    public static final ValueType<PrivacyAlgorithm> TYPE = new ValueType<>(
            text -> Values.choice(List.of(values()), PrivacyAlgorithm::toString)
                    .parse(text.equalsIgnoreCase("AES") ? "AES-128" : text),
            PrivacyAlgorithm::toString);

    private final String spelling;

    PrivacyAlgorithm(String spelling) {
        this.spelling = spelling;
    }

    public boolean isLegacy() {
        return this == DES;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
