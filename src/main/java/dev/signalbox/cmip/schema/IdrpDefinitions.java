package dev.signalbox.cmip.schema;

import static dev.signalbox.cmip.schema.Syntax.Simple.ADDRESS;
import static dev.signalbox.cmip.schema.Syntax.Simple.BOOLEAN;
import static dev.signalbox.cmip.schema.Syntax.Simple.INTEGER;
import static dev.signalbox.cmip.schema.Syntax.Simple.OCTETS;
import static dev.signalbox.cmip.schema.Syntax.Simple.PREFIX;
import static dev.signalbox.cmip.schema.Syntax.Simple.SNPA;
import static dev.signalbox.cmip.schema.Syntax.Simple.TEXT;
import static dev.signalbox.cmip.schema.Syntax.Simple.TIMER;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.schema.Syntax.Choice;
import dev.signalbox.cmip.schema.Syntax.Enumerated;
import dev.signalbox.cmip.schema.Syntax.Field;
import dev.signalbox.cmip.schema.Syntax.Sequence;
import dev.signalbox.cmip.schema.Syntax.SequenceOf;
import dev.signalbox.cmip.schema.Syntax.SetOf;
import dev.signalbox.cmip.schema.Syntax.Tagged;

/**
 * What gdmo/idrp.gdmo defines. It has the numbers of ISO/IEC 10747 clause 11. What only the 1991 draft has keeps the
 * draft's number under our own root, where our own additions start at 101.
 */
public final class IdrpDefinitions {
    static final Registry REGISTRY = new Registry();

    private static final String IDRP = "2.13.0.3";

    private static final Syntax ADDRESSES = new SetOf(ADDRESS);
    private static final Enumerated AUTHENTICATION =
            Enumerated.from(0, "integrityOnly", "integrityPlusAuthentication", "integrityPlusSecretText");
    private static final Syntax SYSTEMS =
            Sequence.of(new Field("nETS", new SetOf(PREFIX)), new Field("nSAPs", new SetOf(PREFIX)));
    private static final Syntax NESTING = new SetOf(Sequence.of(
            new Field("confed", INTEGER),
            new Field("confedID", ADDRESS),
            new Field("subordinateRDCs", new SequenceOf(ADDRESS))));
    private static final Syntax SECURITY = Sequence.of(
            new Field("secIDLgth", INTEGER),
            new Field("secID", OCTETS),
            new Field("secInfoLgth", INTEGER),
            new Field("secInfo", OCTETS));
    private static final Syntax QOS = Choice.of(
            Tagged.explicit(0xA0, Enumerated.from(0, "delay", "expense").and(3, "capacity", "error")),
            Tagged.explicit(
                    0xA2,
                    Sequence.of(
                            new Field("preflgth", INTEGER),
                            new Field("prefix", PREFIX),
                            new Field("qOSlgth", INTEGER),
                            new Field("qOSval", OCTETS))));
    private static final Syntax RIB_ATTS = Sequence.of(
            new Field("confed", INTEGER),
            new Field("count", INTEGER),
            new Field(
                    "attribs",
                    new SetOf(Sequence.of(
                            new Field("priority", Tagged.explicit(0xA0, INTEGER), true),
                            new Field("security", Tagged.explicit(0xA1, SECURITY), true),
                            new Field("qosmaint", Tagged.explicit(0xA2, QOS), true)))));
    private static final Syntax OPEN_SUBCODE = Enumerated.from(
            1,
            "unsupportedVersionNumber",
            "badMaxPDUsize",
            "badOutstandingPDUs",
            "badPeerRD",
            "unsupportedAuthenticationCode",
            "authenticationFailure",
            "badRIBAttsSet",
            "rdcMismatch");
    private static final Syntax UPDATE_SUBCODE = Enumerated.from(
            1,
            "malformedAttributeList",
            "unrecognizedWellKnownAttribute",
            "missingWellKnownAttribute",
            "attributeFlagsError",
            "attributeLengthError",
            "rdRouteingLoop",
            "invalidNextHopAttribute",
            "optionalAttributeError",
            "invalidReachabilityInformation",
            "misconfiguredRDCs",
            "malformedNLRI",
            "duplicatedAttributes",
            "illegalRDPathSegment");

    public static final Attribute AUTHENTICATION_TYPE_CODE = attribute("authenticationTypeCode", 1, AUTHENTICATION);
    public static final Attribute BIS_NEGOTIATED_VERSION = attribute("bisNegotiatedVersion", 2, INTEGER);
    public static final Attribute BIS_NET = attribute("bisNet", 3, ADDRESS);
    public static final Attribute BIS_PEER_SNPAS = attribute("bisPeerSNPAs", 4, new SetOf(SNPA));
    public static final Attribute BIS_RDC = attribute("bisRDC", 5, ADDRESSES);
    public static final Attribute BIS_RDI = attribute("bisRDI", 6, ADDRESS);
    public static final Attribute CAPACITY = attribute("capacity", 7, INTEGER);
    public static final Attribute CLOSE_WAIT_DELAY_TIMER = attribute("closeWaitDelayTimer", 8, TIMER);
    public static final Attribute EXTERNAL_BIS_NEIGHBOR = attribute("externalBISNeighbor", 9, ADDRESSES);
    public static final Attribute HOLD_TIME = attribute("holdTime", 10, INTEGER);
    public static final Attribute HOLD_TIMER = attribute("holdTimer", 11, TIMER);
    public static final Attribute INTERNAL_BIS = attribute("internalBIS", 12, ADDRESSES);
    public static final Attribute INTERNAL_SYSTEMS = attribute("internalSystems", 13, SYSTEMS);
    public static final Attribute INTRA_IS = attribute("intraIS", 14, ADDRESSES);
    public static final Attribute KEEPALIVES_SINCE_LAST_UPDATE = attribute("keepAlivesSinceLastUpdate", 15, INTEGER);
    public static final Attribute KEEPALIVE_TIMER = attribute("keepAliveTimer", 16, TIMER);
    public static final Attribute LAST_ACK_RECV = attribute("lastAckRecv", 17, INTEGER);
    public static final Attribute LAST_ACK_SENT = attribute("lastAckSent", 18, INTEGER);
    public static final Attribute LAST_SEQ_NO_RECV = attribute("lastSeqNoRecv", 19, INTEGER);
    public static final Attribute LAST_SEQ_NO_SENT = attribute("lastSeqNoSent", 20, INTEGER);
    public static final Attribute LISTEN_FOR_OPEN = attribute("listenForOPEN", 21, BOOLEAN);
    public static final Attribute LOCAL_RDI = attribute("localRDI", 22, ADDRESS);
    public static final Attribute LOCAL_SNPA = attribute("localSNPA", 23, new SetOf(SNPA));
    public static final Attribute LOC_EXPENSE = attribute("locExpense", 24, INTEGER);
    public static final Attribute MAX_CPU_OVERLOAD_TIMER = attribute("maxCPUOverloadTimer", 25, TIMER);
    public static final Attribute MAX_PDU_LOCAL = attribute("maxPDULocal", 26, INTEGER);
    public static final Attribute MAX_PDU_PEER = attribute("maxPDUPeer", 27, INTEGER);
    public static final Attribute MAX_RIB_INTEGRITY_CHECK = attribute("maxRIBIntegrityCheck", 28, INTEGER);
    public static final Attribute MAX_RIB_INTEGRITY_TIMER = attribute("maxRIBIntegrityTimer", 29, TIMER);
    public static final Attribute MIN_RD_ORIGINATION_TIMER = attribute("minRDOriginationTimer", 30, TIMER);
    public static final Attribute MIN_ROUTE_ADVERTISEMENT_TIMER = attribute("minRouteAdvertisementTimer", 31, TIMER);
    public static final Attribute MULTI_EXIT = attribute("multiExit", 32, BOOLEAN);
    public static final Attribute OUTSTANDING_PDUS = attribute("outstandingPDUs", 33, INTEGER);
    public static final Attribute PRIORITY = attribute("priority", 34, INTEGER);
    public static final Attribute RDC_CONFIG = attribute("rdcConfig", 35, NESTING);
    public static final Attribute RD_LRE = attribute("rdLRE", 36, INTEGER);
    public static final Attribute RD_TRANSIT_DELAY = attribute("rdTransitDelay", 37, INTEGER);
    public static final Attribute RETRANSMISSION_TIME = attribute("retransmissionTime", 38, INTEGER);
    public static final Attribute RIB_ATTS_SET = attribute("ribAttsSet", 39, RIB_ATTS);
    public static final Attribute ROUTE_SERVER = attribute("routeServer", 40, BOOLEAN);
    public static final Attribute STATE =
            attribute("state", 41, Enumerated.from(0, "closed", "open-recv", "established", "open-sent", "close-wait"));
    public static final Attribute TOTAL_BISPDUS_IN = attribute("totalBISPDUsIn", 42, INTEGER);
    public static final Attribute TOTAL_BISPDUS_OUT = attribute("totalBISPDUsOut", 43, INTEGER);
    public static final Attribute UPDATES_IN = attribute("updatesIn", 44, INTEGER);
    public static final Attribute UPDATES_OUT = attribute("updatesOut", 45, INTEGER);
    public static final Attribute VERSION = attribute("version", 46, INTEGER);
    public static final Attribute MIN_ROUTE_ADVERTISEMENT_INTERVAL =
            attribute("minRouteAdvertisementInterval", 48, INTEGER);
    public static final Attribute LAST_PRIOR_SEQ_NO = attribute("lastPriorSeqNo", 49, INTEGER);
    public static final Attribute IDRP_CONFIG_ID = attribute("idrpConfigID", 50, ADDRESS);

    public static final Attribute CLOSE_WAIT_DELAY_PERIOD = own("closeWaitDelayPeriod", 14, INTEGER);
    public static final Attribute AUTHENTICATION_TYPE = own("authenticationType", 26, AUTHENTICATION.and(3, "none"));
    public static final Attribute ATSC_CLASS =
            own("atscClass", 101, Enumerated.from(0, "none", "a", "b", "c", "d", "e", "f", "g", "h"));
    public static final Attribute PEER_ADDRESS = own("peerAddress", 103, SNPA);
    public static final Attribute PASSIVE_OPEN = own("passiveOpen", 104, BOOLEAN);
    public static final Attribute NEIGHBOR_NAME = own("neighborName", 105, TEXT);

    public static final Attribute REMOTE_BIS_NET = parameter("notificationRemoteBISNET", 1, ADDRESS);
    public static final Attribute ERROR_CODE = parameter(
            "notificationBISPDUerrorcode",
            2,
            Enumerated.from(1, "openPDUerror", "updatePDUerror", "holdTimerExpired", "fsmError", "ribRefreshPDUerror"));
    public static final Attribute ERROR_SUBCODE = parameter(
            "notificationBISerrorsubcode",
            3,
            Choice.of(
                    new Tagged(0x80, Ber.ENUMERATED, OPEN_SUBCODE),
                    new Tagged(0x81, Ber.ENUMERATED, UPDATE_SUBCODE),
                    new Tagged(0x82, Ber.INTEGER, INTEGER)));
    public static final Attribute ERROR_INFO = parameter("notificationBISPDUerrorinfo", 4, OCTETS);
    public static final Attribute REMOTE_RDC_CONFIG = parameter("notificationRemoteRDCConfig", 5, ADDRESSES);
    public static final Attribute LOCAL_RDC_CONFIG = parameter("notificationLocalRDCConfig", 6, ADDRESSES);
    public static final Attribute RIB_INTEGRITY_FAILURE = parameter("notificationRIBIntegrityFailure", 7, INTEGER);
    public static final Attribute SOURCE_BIS_NET = parameter("notificationSourceBISNET", 8, ADDRESS);
    public static final Attribute SOURCE_BIS_RDI = parameter("notificationSourceBISrdi", 9, ADDRESS);
    public static final Attribute SOURCE_BIS_RDC = parameter("notificationSourceBISrdc", 10, ADDRESS);
    public static final Attribute NEW_STATE =
            REGISTRY.attribute("notificationState", Schema.OWN + ".5.1", STATE.syntax());
    public static final Attribute CHECK_INTERVAL =
            REGISTRY.attribute("notificationMaxRIBIntegrityCheck", Schema.OWN + ".5.102", INTEGER);
    public static final Attribute OLD_STATE =
            REGISTRY.attribute("notificationPreviousState", Schema.OWN + ".5.103", STATE.syntax());

    public static final Term ERROR_BISPDU_SENT = event("errorBISPDUsent", 0);
    public static final Term OPEN_BISPDU_RDC_ERROR = event("openBISpduRDCerror", 1);
    public static final Term ERROR_BISPDU_CONNECTION_CLOSE = event("errorBISPDUconnectionclose", 2);
    public static final Term CORRUPT_ADJ_RIB_IN = event("corruptAdjRIBIn", 3);
    public static final Term PACKET_BOMB = event("packetBomb", 4);
    public static final Term ENTER_FSM_STATE = event("enterFSMstate", 5);
    public static final Term FSM_STATE_CHANGE = event("fSMStateChange", 6);

    public static final Term COUNTERS = REGISTRY.term("counters", Schema.OWN + ".8.1");
    public static final Term STATE_INFO = REGISTRY.term("stateinfo", Schema.OWN + ".8.2");
    public static final Term BIS_TIMER = REGISTRY.term("bistimer", Schema.OWN + ".8.3");
    public static final Term START_EVENT = REGISTRY.term("startevent", Schema.OWN + ".9.1");
    public static final Term STOP_EVENT = REGISTRY.term("stopevent", Schema.OWN + ".9.2");

    /** The response code of startevent and stopevent. */
    public static final Term ACTION_ACCEPTED = REGISTRY.term("actionAccepted", Schema.OWN + ".0.1");

    public static final ObjectClass IDRP_CONFIG = REGISTRY.single(
            "idrpConfig",
            IDRP + ".3.1",
            IDRP_CONFIG_ID,
            SystemDefinitions.NETWORK_ENTITY,
            REGISTRY.term("idrpConfig-networkEntity", IDRP + ".6.1"));
    public static final ObjectClass ADJACENT_BIS = REGISTRY.many(
            "adjacentBIS", IDRP + ".3.2", BIS_NET, IDRP_CONFIG, REGISTRY.term("adjacentBIS-idrpConfig", IDRP + ".6.2"));

    private IdrpDefinitions() {}

    private static Attribute attribute(String label, int number, Syntax syntax) {
        return REGISTRY.attribute(label, IDRP + ".7." + number, syntax);
    }

    private static Attribute own(String label, int number, Syntax syntax) {
        return REGISTRY.attribute(label, Schema.OWN + ".7." + number, syntax);
    }

    private static Attribute parameter(String label, int number, Syntax syntax) {
        return REGISTRY.attribute(label, IDRP + ".5." + number, syntax);
    }

    private static Term event(String label, int number) {
        return REGISTRY.term(label, IDRP + ".0.3." + number);
    }
}
