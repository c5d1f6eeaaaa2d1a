package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.schema.Syntax.Choice;
import dev.signalbox.cmip.schema.Syntax.Enumerated;
import dev.signalbox.cmip.schema.Syntax.Field;
import dev.signalbox.cmip.schema.Syntax.Sequence;
import dev.signalbox.cmip.schema.Syntax.SequenceOf;
import dev.signalbox.cmip.schema.Syntax.SetOf;
import dev.signalbox.cmip.schema.Syntax.Simple;
import dev.signalbox.cmip.schema.Syntax.Tagged;

/** What gdmo/system.gdmo defines: the parts of X.721, X.723 and X.283 that IDRP's objects stand on. */
public final class SystemDefinitions {
    static final Registry REGISTRY = new Registry();

    private static final String X721 = "2.9.3.2";
    private static final String X723 = "2.9.3.5";
    private static final String X283 = "2.13.0.2";

    private static final Syntax SIMPLE_NAME = Choice.of(Simple.INTEGER, Simple.TEXT);
    private static final Syntax TITLE = Choice.of(
            Simple.OID,
            new SequenceOf(new SetOf(Sequence.of(new Field("type", Simple.OID), new Field("value", Simple.ANY)))));

    public static final Attribute OBJECT_CLASS = x721("objectClass", 65, identifier(Identifier.CLASS_OR_ATTRIBUTE));
    public static final Attribute NAME_BINDING = x721("nameBinding", 63, Simple.OID);
    public static final Attribute SYSTEM_ID = x721("systemId", 4, Choice.of(Simple.TEXT, Simple.INTEGER, Simple.NULL));
    public static final Attribute SYSTEM_TITLE = x721("systemTitle", 5, Choice.of(Simple.NULL, TITLE));
    public static final Attribute OPERATIONAL_STATE =
            x721("operationalState", 35, Enumerated.from(0, "disabled", "enabled"));
    public static final Attribute USAGE_STATE = x721("usageState", 39, Enumerated.from(0, "idle", "active", "busy"));
    public static final Attribute ADMINISTRATIVE_STATE =
            x721("administrativeState", 31, Enumerated.from(0, "locked", "unlocked", "shuttingDown"));
    public static final Attribute SUBSYSTEM_ID = REGISTRY.attribute("subsystemId", X723 + ".7.11", Simple.TEXT);
    public static final Attribute COMMUNICATIONS_ENTITY_ID =
            REGISTRY.attribute("communicationsEntityId", X723 + ".7.0", Simple.TEXT);

    public static final Attribute DISCRIMINATOR_ID = x721("discriminatorId", 1, SIMPLE_NAME);
    public static final Attribute DISCRIMINATOR_CONSTRUCT = x721("discriminatorConstruct", 56, Simple.FILTER);
    public static final Attribute DESTINATION = x721("destination", 55, Choice.of(TITLE, new SetOf(TITLE)));
    public static final Attribute CONFIRMED_MODE = x721("confirmedMode", 53, Simple.BOOLEAN);
    public static final Attribute DISCARDED_REPORTS =
            REGISTRY.attribute("discardedReports", Schema.OWN + ".7.102", Simple.INTEGER);

    // What a discriminator's filter sees of a notification.
    public static final Attribute EVENT_TYPE = x721("eventType", 14, identifier(Identifier.EVENT));
    public static final Attribute MANAGED_OBJECT_CLASS = x721("managedObjectClass", 60, OBJECT_CLASS.syntax());
    public static final Attribute MANAGED_OBJECT_INSTANCE = x721("managedObjectInstance", 61, Simple.INSTANCE);
    public static final Attribute PERCEIVED_SEVERITY = x721(
            "perceivedSeverity",
            17,
            Enumerated.from(0, "indeterminate", "critical", "major", "minor", "warning", "cleared"));
    public static final Attribute PROBABLE_CAUSE = x721("probableCause", 18, Choice.of(Simple.OID, Simple.INTEGER));
    public static final Attribute SPECIFIC_PROBLEMS = x721("specificProblems", 27, new SetOf(PROBABLE_CAUSE.syntax()));
    public static final Attribute INFORMATION_TYPE = REGISTRY.attribute("informationType", X723 + ".7.4", Simple.OID);

    /** The specific error of every processingFailure. */
    public static final Attribute REFUSAL_REASON =
            REGISTRY.attribute("refusalReason", Schema.OWN + ".5.101", Simple.TEXT);

    public static final Term COMMUNICATIONS_ALARM = REGISTRY.term("communicationsAlarm", X721 + ".10.2");
    public static final Term OBJECT_CREATION = REGISTRY.term("objectCreation", X721 + ".10.6");
    public static final Term OBJECT_DELETION = REGISTRY.term("objectDeletion", X721 + ".10.7");
    public static final Term COMMUNICATIONS_INFORMATION = REGISTRY.term("communicationsInformation", X723 + ".10.0");
    public static final Term PROTOCOL_ERROR = REGISTRY.term("communicationsProtocolError", X721 + ".0.0.5");
    public static final Term ACTIVATE = REGISTRY.term("activate", X723 + ".9.0");
    public static final Term DEACTIVATE = REGISTRY.term("deactivate", X723 + ".9.1");
    public static final Term GENERIC_COUNTERS = REGISTRY.term("genericCounters", X723 + ".8.0");
    public static final Term GENERIC_STATE = REGISTRY.term("genericState", X721 + ".8.1");

    /** In a request, whichever class the named object has. */
    public static final Term ACTUAL_CLASS = REGISTRY.term("actualClass", "2.9.3.4.3.42");

    public static final ObjectClass SYSTEM =
            REGISTRY.single("system", X721 + ".3.13", SYSTEM_ID, null, REGISTRY.term("noNameBinding", "0.0"));
    public static final ObjectClass DISCRIMINATOR = REGISTRY.many(
            "eventForwardingDiscriminator",
            X721 + ".3.4",
            DISCRIMINATOR_ID,
            SYSTEM,
            REGISTRY.term("discriminator-system", X721 + ".6.1"));
    public static final ObjectClass NETWORK_SUBSYSTEM = REGISTRY.single(
            "networkSubsystem",
            X283 + ".3.1",
            SUBSYSTEM_ID,
            SYSTEM,
            REGISTRY.term("networkSubsystem-system", Schema.OWN + ".6.101"));
    public static final ObjectClass NETWORK_ENTITY = REGISTRY.single(
            "networkEntity",
            X283 + ".3.22",
            COMMUNICATIONS_ENTITY_ID,
            NETWORK_SUBSYSTEM,
            REGISTRY.term("networkEntity-networkSubsystem", Schema.OWN + ".6.102"));

    private SystemDefinitions() {}

    private static Attribute x721(String label, int number, Syntax syntax) {
        return REGISTRY.attribute(label, X721 + ".7." + number, syntax);
    }

    private static Syntax identifier(int globalTag) {
        return Choice.of(
                new Tagged(globalTag, Ber.OID, Simple.OID), new Tagged(globalTag + 1, Ber.INTEGER, Simple.INTEGER));
    }
}
