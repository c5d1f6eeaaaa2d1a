package dev.signalbox.snmp.message;

import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.PrivacyAlgorithm;
import java.util.EnumMap;
import java.util.Map;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.nonstandard.PrivAES192With3DESKeyExtension;
import org.snmp4j.security.nonstandard.PrivAES256With3DESKeyExtension;
import org.snmp4j.smi.OID;

/** SNMP4J's implementation of each algorithm that the configuration can name. They hold no key, so agents share them. */
public final class Algorithms {
    /** The OIDs that net-snmp and most vendors use for the longer AES keys, which no RFC has registered. */
    private static final String BLUMENTHAL = "1.3.6.1.4.1.14832.1.";

    private static final String REEDER = "1.3.6.1.4.1.9.12.6.1.";

    private static final Map<AuthAlgorithm, AuthenticationProtocol> AUTH = new EnumMap<>(AuthAlgorithm.class);
    private static final Map<PrivacyAlgorithm, PrivacyProtocol> PRIVACY = new EnumMap<>(PrivacyAlgorithm.class);

    private Algorithms() {}

    public static synchronized AuthenticationProtocol of(AuthAlgorithm algorithm) {
        return AUTH.computeIfAbsent(algorithm, wanted -> switch (wanted) {
            case MD5 -> new AuthMD5();
            case SHA_1 -> new AuthSHA();
            case SHA_224 -> new AuthHMAC128SHA224();
            case SHA_256 -> new AuthHMAC192SHA256();
            case SHA_384 -> new AuthHMAC256SHA384();
            case SHA_512 -> new AuthHMAC384SHA512();
        });
    }

    public static synchronized PrivacyProtocol of(PrivacyAlgorithm algorithm) {
        return PRIVACY.computeIfAbsent(algorithm, wanted -> switch (wanted) {
            case DES -> new PrivDES();
            case AES_128 -> new PrivAES128();
            case AES_192 -> new PrivAES192();
            case AES_256 -> new PrivAES256();
            case AES_192_C -> new PrivAES192With3DESKeyExtension();
            case AES_256_C -> new PrivAES256With3DESKeyExtension();
        });
    }

    /** The value of usmUserAuthProtocol. */
    public static OID oid(AuthAlgorithm algorithm) {
        return of(algorithm).getID();
    }

    /** The value of usmUserPrivProtocol. */
    public static OID oid(PrivacyAlgorithm algorithm) {
        return switch (algorithm) {
            case DES, AES_128 -> of(algorithm).getID();
            case AES_192 -> new OID(BLUMENTHAL + 3);
            case AES_256 -> new OID(BLUMENTHAL + 4);
            case AES_192_C -> new OID(REEDER + 1);
            case AES_256_C -> new OID(REEDER + 2);
        };
    }
}
