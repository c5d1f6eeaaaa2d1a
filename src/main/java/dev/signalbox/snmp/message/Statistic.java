package dev.signalbox.snmp.message;

import org.snmp4j.smi.OID;

/** The SNMP engine's counters, each with its object. */
public enum Statistic {
    IN_PKTS("snmpInPkts", "1.3.6.1.2.1.11.1"),
    IN_BAD_VERSIONS("snmpInBadVersions", "1.3.6.1.2.1.11.3"),
    IN_BAD_COMMUNITY_NAMES("snmpInBadCommunityNames", "1.3.6.1.2.1.11.4"),
    IN_BAD_COMMUNITY_USES("snmpInBadCommunityUses", "1.3.6.1.2.1.11.5"),
    IN_ASN_PARSE_ERRS("snmpInASNParseErrs", "1.3.6.1.2.1.11.6"),
    SILENT_DROPS("snmpSilentDrops", "1.3.6.1.2.1.11.31"),
    PROXY_DROPS("snmpProxyDrops", "1.3.6.1.2.1.11.32"),
    UNKNOWN_SECURITY_MODELS("snmpUnknownSecurityModels", "1.3.6.1.6.3.11.2.1.1"),
    INVALID_MSGS("snmpInvalidMsgs", "1.3.6.1.6.3.11.2.1.2"),
    UNKNOWN_PDU_HANDLERS("snmpUnknownPDUHandlers", "1.3.6.1.6.3.11.2.1.3"),
    UNAVAILABLE_CONTEXTS("snmpUnavailableContexts", "1.3.6.1.6.3.12.1.4"),
    UNKNOWN_CONTEXTS("snmpUnknownContexts", "1.3.6.1.6.3.12.1.5"),
    UNSUPPORTED_SEC_LEVELS("usmStatsUnsupportedSecLevels", "1.3.6.1.6.3.15.1.1.1"),
    NOT_IN_TIME_WINDOWS("usmStatsNotInTimeWindows", "1.3.6.1.6.3.15.1.1.2"),
    UNKNOWN_USER_NAMES("usmStatsUnknownUserNames", "1.3.6.1.6.3.15.1.1.3"),
    UNKNOWN_ENGINE_IDS("usmStatsUnknownEngineIDs", "1.3.6.1.6.3.15.1.1.4"),
    WRONG_DIGESTS("usmStatsWrongDigests", "1.3.6.1.6.3.15.1.1.5"),
    DECRYPTION_ERRORS("usmStatsDecryptionErrors", "1.3.6.1.6.3.15.1.1.6"),
    SET_QUEUE_DROPS("sbSetQueueDrops", "1.3.6.1.4.1.32473.1.1.1.2"),
    CONNECTIONS_REFUSED("sbConnectionsRefused", "1.3.6.1.4.1.32473.1.1.1.3");

    private final String objectName;
    private final String oid;

    Statistic(String objectName, String oid) {
        this.objectName = objectName;
        this.oid = oid;
    }

    public String objectName() {
        return objectName;
    }

    public String oid() {
        return oid;
    }

    public OID instance() {
        return new OID(oid).append(0);
    }
}
