package dev.signalbox.snmp.message;

import dev.signalbox.snmp.transport.Peer;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.snmp4j.TransportStateReference;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.asn1.BEROutputStream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.mp.StatusInformation;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityParameters;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.SecurityStateReference;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.security.UsmUserEntry;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;

/**
 * SNMP4J's USM, reading keys from our own tables, and noticing a wrong privacy key: a stream cipher decrypts anything,
 * so the library takes that for a parse error and stays silent.
 */
public final class Usm extends USM {
    /** Where keys come from. */
    @FunctionalInterface
    public interface Keyring {
        @Nullable
        UserKeys find(Octets engineId, Octets user);
    }

    /** Hears of each message refused for its credentials. */
    @FunctionalInterface
    public interface Failures {
        void refused(Peer from, Octets user, String cause);
    }

    private static final int MAX_PADDING = 8;

    private final transient Keyring keyring;
    private final transient Statistics statistics;
    private final transient Failures failures;

    public Usm(EngineIdentity engine, Keyring keyring, Statistics statistics, Failures failures) {
        super(
                new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none),
                new OctetString(engine.id().toArray()),
                engine.boots(),
                statistics.support());
        this.keyring = keyring;
        this.statistics = statistics;
        this.failures = failures;
        setLocalEngine(getLocalEngineID(), engine.boots(), engine.time());
        // With discovery off, the library knows only the engines in this table, and strangers cannot fill it.
        getTimeTable().addEntry(getTimeTable().getLocalTime());
        setEngineDiscoveryEnabled(false);
    }

    @Override
    public boolean hasUser(@Nullable OctetString engineId, OctetString name) {
        return true;
    }

    @Override
    public @Nullable UsmUserEntry getUser(OctetString engineId, OctetString name, UsmUser.LocalizationGrant grant) {
        UserKeys keys = keyring.find(Octets.copyOf(engineId.getValue()), Octets.copyOf(name.getValue()));
        if (keys == null) {
            return null;
        }
        AuthenticationProtocol auth = Algorithms.of(keys.auth());
        PrivacyProtocol privacy = keys.privacy() == null ? null : Algorithms.of(keys.privacy());
        getSecurityProtocols().addAuthenticationProtocol(auth);
        if (privacy != null) {
            getSecurityProtocols().addPrivacyProtocol(privacy);
        }
        return new UsmUserEntry(
                engineId.getValue(),
                name,
                auth.getID(),
                keys.authKey().toArray(),
                privacy == null ? null : privacy.getID(),
                privacy == null ? null : keys.privacyKey().toArray());
    }

    @Override
    public int processIncomingMsg(
            int version,
            int maxMessageSize,
            SecurityParameters parameters,
            SecurityModel model,
            int level,
            BERInputStream message,
            TransportStateReference transport,
            OctetString engineId,
            OctetString name,
            BEROutputStream scopedPdu,
            Integer32 maxResponseSize,
            SecurityStateReference state,
            StatusInformation status)
            throws IOException {
        int result = super.processIncomingMsg(
                version,
                maxMessageSize,
                parameters,
                model,
                level,
                message,
                transport,
                engineId,
                name,
                scopedPdu,
                maxResponseSize,
                state,
                status);
        if (result == SnmpConstants.SNMPv3_USM_DECRYPTION_ERROR
                || (result == SnmpConstants.SNMPv3_USM_OK && level == SecurityLevel.AUTH_PRIV && !isPdu(scopedPdu))) {
            result = SnmpConstants.SNMPv3_USM_DECRYPTION_ERROR;
            status.setSecurityLevel(new Integer32(SecurityLevel.NOAUTH_NOPRIV));
            status.setErrorIndication(statistics.report(Statistic.DECRYPTION_ERRORS));
            scopedPdu.setBuffer(ByteBuffer.allocate(0));
        }
        String cause = causeOf(result);
        if (cause != null) {
            failures.refused(PeerMapping.peerOf(transport), Octets.copyOf(name.getValue()), cause);
        }
        return result;
    }

    private static @Nullable String causeOf(int result) {
        return switch (result) {
            case SnmpConstants.SNMPv3_USM_UNKNOWN_SECURITY_NAME -> "there is no such user";
            case SnmpConstants.SNMPv3_USM_UNSUPPORTED_SECURITY_LEVEL ->
                "the request is encrypted or signed, but the user has no key for that";
            case SnmpConstants.SNMPv3_USM_AUTHENTICATION_FAILURE ->
                "wrong digest: the manager's auth passphrase or algorithm differs from the agent's";
            case SnmpConstants.SNMPv3_USM_DECRYPTION_ERROR ->
                "decryption failed though the digest was right: the manager's privacy passphrase, cipher or"
                        + " AES key extension (AES-256 or AES-256-C) differs from the agent's";
            default -> null;
        };
    }

    /** Whether the plain text is one SEQUENCE that starts with an OCTET STRING, but for a block cipher's padding. */
    private static boolean isPdu(BEROutputStream plain) {
        BERInputStream in = new BERInputStream(plain.getBuffer().duplicate().rewind());
        BER.MutableByte tag = new BER.MutableByte();
        try {
            int length = BER.decodeHeader(in, tag);
            int padding = in.available() - length;
            return tag.getValue() == BER.SEQUENCE
                    && padding >= 0
                    && padding <= MAX_PADDING
                    && in.read() == BER.OCTETSTRING;
        } catch (IOException e) {
            return false;
        }
    }
}
