package dev.signalbox.atm.link;

import static dev.signalbox.atm.q2931.MessageType.ALERTING;
import static dev.signalbox.atm.q2931.MessageType.CALL_PROCEEDING;
import static dev.signalbox.atm.q2931.MessageType.CONNECT;
import static dev.signalbox.atm.q2931.MessageType.NOTIFY;
import static dev.signalbox.atm.q2931.MessageType.RELEASE;
import static dev.signalbox.atm.q2931.MessageType.RELEASE_COMPLETE;
import static dev.signalbox.atm.q2931.MessageType.RESTART;
import static dev.signalbox.atm.q2931.MessageType.RESTART_ACKNOWLEDGE;
import static dev.signalbox.atm.q2931.MessageType.SETUP;
import static dev.signalbox.atm.q2931.MessageType.STATUS;

import dev.signalbox.atm.q2931.BearerCapability;
import dev.signalbox.atm.q2931.CallStateCode;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.ConnectionId;
import dev.signalbox.atm.q2931.ContractElements;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.ElementType;
import dev.signalbox.atm.q2931.ExtendedQos;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.MinimumDesiredRate;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.QosClasses;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.RestartScope;
import dev.signalbox.atm.q2931.SoftEndpoint;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.q2931.TrafficDescriptor;
import dev.signalbox.atm.q2931.TransitDelay;
import dev.signalbox.atm.q2931.TransitList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which elements each message may hold, where, how long and how often. */
public final class ElementRules {
    private static final @Nullable Rule[] RULES = new Rule[256];

    /** The interfaces and nodes at which an element is known. */
    enum Scope {
        EVERYWHERE,
        BETWEEN_SWITCHES,
        PNNI_ONLY,
        REROUTING
    }

    /** An element with no type is carried from end to end unread. */
    record Rule(@Nullable ElementType<?> type, int maxLength, int repeats, Scope scope, Set<MessageType> messages) {}

    static {
        read(TrafficDescriptor.TYPE, 1, Scope.EVERYWHERE, SETUP, CONNECT);
        read(BearerCapability.TYPE, 1, Scope.EVERYWHERE, SETUP);
        read(PartyNumber.CALLED, 1, Scope.EVERYWHERE, SETUP);
        read(PartyNumber.CALLING, 1, Scope.EVERYWHERE, SETUP);
        read(QosClasses.TYPE, 1, Scope.EVERYWHERE, SETUP);
        read(ExtendedQos.TYPE, 1, Scope.EVERYWHERE, SETUP, CONNECT);
        read(TransitDelay.TYPE, 1, Scope.EVERYWHERE, SETUP, CONNECT);
        read(MinimumDesiredRate.TYPE, 1, Scope.EVERYWHERE, SETUP);
        read(TrafficAttributes.TYPE, 5, Scope.EVERYWHERE, SETUP, CONNECT);
        read(
                ConnectionId.TYPE,
                1,
                Scope.EVERYWHERE,
                SETUP,
                CALL_PROCEEDING,
                ALERTING,
                CONNECT,
                RESTART,
                RESTART_ACKNOWLEDGE);
        read(Cause.TYPE, 2, Scope.EVERYWHERE, RELEASE, RELEASE_COMPLETE, STATUS);
        read(CallStateCode.TYPE, 1, Scope.EVERYWHERE, STATUS);
        read(RestartScope.TYPE, 1, Scope.EVERYWHERE, RESTART, RESTART_ACKNOWLEDGE);
        read(TransitList.TYPE, 10, Scope.PNNI_ONLY, SETUP);
        read(Crankback.TYPE, 1, Scope.BETWEEN_SWITCHES, RELEASE, RELEASE_COMPLETE);
        read(SoftEndpoint.CALLED, 1, Scope.BETWEEN_SWITCHES, SETUP, CONNECT);
        read(SoftEndpoint.CALLING, 1, Scope.BETWEEN_SWITCHES, SETUP);
        read(ReroutingServices.TYPE, 1, Scope.REROUTING, SETUP, CONNECT);
        read(Rerouting.TYPE, 1, Scope.REROUTING, SETUP, CONNECT);
        read(ReroutingCause.TYPE, 1, Scope.REROUTING, RELEASE, RELEASE_COMPLETE);
        carry(ContractElements.ABR_SETUP, 36, 1);
        carry(ContractElements.ABR_ADDITIONAL, 14, 1);
        carry(TransitList.REPEAT_INDICATOR, 5, 3);
        carry(DrainNotice.TYPE.id(), 64, 1);
        carry(0x04, 14, 3); // narrowband bearer capability
        carry(0x1E, 6, 2); // progress indicator
        carry(0x4C, 26, 1); // connected number
        carry(0x4D, 25, 1); // connected subaddress
        carry(0x58, 24, 1); // AAL parameters
        carry(0x5B, 6, 1); // OAM traffic descriptor
        carry(0x5D, 13, 1); // high layer information
        carry(0x5F, 20, 3); // low layer information
        carry(0x62, 5, 1); // sending complete
        carry(0x6D, 25, 2); // calling party subaddress
        carry(0x71, 25, 2); // called party subaddress
        carry(0x78, 9, 1); // transit network selection
        carry(0x7C, 20, 2); // narrowband low layer compatibility
        carry(0x7D, 7, 2); // narrowband high layer compatibility
        carry(0x7E, 133, 1); // user-user
        carry(0x7F, 33, 3); // generic identifier transport
        carry(0x81, 70, 1); // minimum acceptable traffic descriptor
        carry(0x82, 70, 1); // alternative traffic descriptor
    }

    private ElementRules() {}

    private static void read(ElementType<?> type, int repeats, Scope scope, MessageType... messages) {
        RULES[type.id()] = new Rule(type, type.maxLength(), repeats, scope, EnumSet.copyOf(List.of(messages)));
    }

    private static void carry(int id, int maxLength, int repeats) {
        Set<MessageType> messages =
                EnumSet.of(SETUP, CALL_PROCEEDING, ALERTING, CONNECT, NOTIFY, RELEASE, RELEASE_COMPLETE);
        RULES[id] = new Rule(null, maxLength, repeats, Scope.EVERYWHERE, messages);
    }

    /** Null if the element is unknown at this interface. */
    static @Nullable Rule ruleFor(Element element, LinkProfile profile) {
        Rule rule = RULES[element.id()];
        if (rule == null) {
            return null;
        }
        boolean known = switch (rule.scope()) {
            case EVERYWHERE -> true;
            case BETWEEN_SWITCHES -> !profile.side().isUni();
            case PNNI_ONLY -> profile.side() == LinkProfile.Side.PNNI;
            case REROUTING -> profile.knowsRerouting();
        };
        return known ? rule : null;
    }

    /** Whether no interface of ours knows the element, which is then here only to be passed along. */
    public static boolean isForeign(Element element) {
        return RULES[element.id()] == null;
    }

    static List<ElementType<?>> mandatoryIn(MessageType type, LinkProfile.Side side) {
        return switch (type) {
            case SETUP ->
                side == LinkProfile.Side.PNNI
                        ? List.of(TrafficDescriptor.TYPE, BearerCapability.TYPE, PartyNumber.CALLED, TransitList.TYPE)
                        : List.of(TrafficDescriptor.TYPE, BearerCapability.TYPE, PartyNumber.CALLED);
            case RELEASE -> List.of(Cause.TYPE);
            case STATUS -> List.of(Cause.TYPE, CallStateCode.TYPE);
            case RESTART, RESTART_ACKNOWLEDGE -> List.of(RestartScope.TYPE);
            case ALERTING, CALL_PROCEEDING, CONNECT, CONNECT_ACKNOWLEDGE, RELEASE_COMPLETE, NOTIFY, STATUS_ENQUIRY ->
                List.of();
        };
    }
}
