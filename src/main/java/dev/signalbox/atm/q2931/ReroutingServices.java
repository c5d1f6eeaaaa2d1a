package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/**
 * The Rerouting services element (af-cs-0173 5.1): requests in a SETUP, activations in a CONNECT. The inter-domain
 * octets are kept whole, since values that we do not know must be passed on (6.2.8.1).
 *
 * @param available the intra-domain capabilities
 */
public record ReroutingServices(
        int interDomainServices,
        int interDomainCapabilities,
        boolean intraDomainHard,
        SoftService soft,
        Set<Capability> available) {
    public static final ElementType<ReroutingServices> TYPE =
            new ElementType<>(0xF2, 8, ReroutingServices.class, ReroutingServices::read);

    public static final ReroutingServices NONE = new ReroutingServices(0, 0, false, SoftService.NONE, Set.of());
    private static final int HARD_CLASS = 0x03;
    private static final int HARD = 0x01;

    /** What a message holds; {@link #NONE} if it has no valid element. */
    public static ReroutingServices in(Elements message) {
        return Objects.requireNonNullElse(message.find(TYPE), NONE);
    }

    private static ReroutingServices read(WireReader in) throws MalformedPdu {
        int interServices = in.u8("inter-domain services");
        int interCapabilities = in.u8("inter-domain capabilities");
        int intraServices = in.u8("intra-domain services");
        int intraCapabilities = in.u8("intra-domain capabilities");
        SoftService soft = switch ((intraServices >> 2) & 0x03) {
            case 1 -> SoftService.ASYMMETRIC;
            case 2 -> SoftService.SYMMETRIC;
            default -> SoftService.NONE;
        };
        Set<Capability> available = EnumSet.allOf(Capability.class);
        available.removeIf(capability -> (intraCapabilities & bit(capability)) == 0);
        return new ReroutingServices(
                interServices, interCapabilities, (intraServices & HARD_CLASS) == HARD, soft, available);
    }

    /** Not the order that the MIB has. */
    private static int bit(Capability capability) {
        return switch (capability) {
            case HARD -> 0x01;
            case SYMMETRIC_SOFT -> 0x02;
            case ASYMMETRIC_SOFT -> 0x04;
        };
    }

    public boolean interDomainHard() {
        return (interDomainServices & HARD_CLASS) == HARD;
    }

    /** Whether some domain so far can hard reroute the call. */
    public boolean advertisesHard() {
        return (interDomainCapabilities & HARD) != 0;
    }

    public ReroutingServices addingInterDomainHard(boolean add) {
        int services = add ? (interDomainServices & ~HARD_CLASS) | HARD : interDomainServices;
        return new ReroutingServices(services, interDomainCapabilities, intraDomainHard, soft, available);
    }

    public ReroutingServices advertisingHard(boolean add) {
        int capabilities = add ? interDomainCapabilities | HARD : interDomainCapabilities;
        return new ReroutingServices(interDomainServices, capabilities, intraDomainHard, soft, available);
    }

    public ReroutingServices withIntraDomain(boolean hard, SoftService softService, Set<Capability> capabilities) {
        return new ReroutingServices(interDomainServices, interDomainCapabilities, hard, softService, capabilities);
    }

    /** Only what a CONNECT carries from one domain to the next. */
    public ReroutingServices interDomainServicesOnly() {
        return new ReroutingServices(interDomainServices, 0, false, SoftService.NONE, Set.of());
    }

    /** With this element, or with none if it would be empty. */
    public Elements putIn(Elements message) {
        return equals(NONE) ? message.without(TYPE) : message.with(toElement());
    }

    public Element toElement() {
        int softClass = switch (soft) {
            case NONE -> 0;
            case ASYMMETRIC -> 1;
            case SYMMETRIC -> 2;
        };
        int capabilities = 0;
        for (Capability capability : available) {
            capabilities |= bit(capability);
        }
        return TYPE.element(
                Element.PASS_ALONG_IF_UNKNOWN,
                new WireWriter()
                        .u8(interDomainServices)
                        .u8(interDomainCapabilities)
                        .u8((softClass << 2) | (intraDomainHard ? HARD : 0))
                        .u8(capabilities));
    }
}
