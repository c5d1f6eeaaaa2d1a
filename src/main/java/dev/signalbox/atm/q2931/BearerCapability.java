package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * The broadband bearer capability.
 *
 * @param transferCapability or {@link #NO_CAPABILITY}
 */
public record BearerCapability(int bearerClass, int transferCapability, boolean multipoint) {
    public static final ElementType<BearerCapability> TYPE =
            new ElementType<>(0x5E, 7, BearerCapability.class, BearerCapability::read);

    public static final int NO_CAPABILITY = -1;
    private static final int CLASS_A = 0x01;
    private static final int CLASS_C = 0x03;
    private static final int CLASS_X = 0x10;
    private static final int CLASS_PATH = 0x18;
    private static final int LAST_OCTET = 0x80;
    /** Our own code point, since we found no source for the real one. */
    private static final int GFR = 0x0E;

    public static BearerCapability of(ServiceCategory category, boolean path) {
        int capability = switch (category) {
            case CBR -> 0x07;
            case RT_VBR -> 0x13;
            case NRT_VBR -> 0x0B;
            case ABR -> 0x0C;
            case GFR -> GFR;
            case UBR, OTHER -> NO_CAPABILITY;
        };
        return new BearerCapability(path ? CLASS_PATH : CLASS_X, capability, false);
    }

    private static BearerCapability read(WireReader in) throws MalformedPdu {
        int first = in.u8("bearer class");
        int capability = (first & LAST_OCTET) == 0 ? in.u8("transfer capability") & ~LAST_OCTET : NO_CAPABILITY;
        return new BearerCapability(first & 0x1F, capability, (in.u8("user plane configuration") & 0x03) != 0);
    }

    public boolean isPath() {
        return bearerClass == CLASS_PATH;
    }

    /** The category if there is no best effort indicator; null for a combination that UNI 4.0 does not allow. */
    public @Nullable ServiceCategory category() {
        return switch (bearerClass) {
            case CLASS_A ->
                transferCapability == NO_CAPABILITY || transferCapability == 0x07 ? ServiceCategory.CBR : null;
            case CLASS_C -> categoryInClassC();
            case CLASS_X, CLASS_PATH ->
                switch (transferCapability) {
                    case 0x04, 0x05, 0x06, 0x07 -> ServiceCategory.CBR;
                    case 0x01 -> ServiceCategory.RT_VBR;
                    case 0x00, 0x02, 0x08, 0x0A -> ServiceCategory.NRT_VBR;
                    default -> categoryInClassC();
                };
            default -> null;
        };
    }

    private @Nullable ServiceCategory categoryInClassC() {
        return switch (transferCapability) {
            case 0x09, 0x13 -> ServiceCategory.RT_VBR;
            case NO_CAPABILITY, 0x0B -> ServiceCategory.NRT_VBR;
            case 0x0C -> ServiceCategory.ABR;
            case GFR -> ServiceCategory.GFR;
            default -> null;
        };
    }

    /** Capability 0B commits to a loss ratio, which best effort cannot. */
    public boolean allowsBestEffort() {
        return category() == ServiceCategory.NRT_VBR && transferCapability != 0x0B;
    }

    public Element toElement() {
        var out = new WireWriter();
        if (transferCapability == NO_CAPABILITY) {
            out.u8(LAST_OCTET | bearerClass);
        } else {
            out.u8(bearerClass).u8(LAST_OCTET | transferCapability);
        }
        return TYPE.element(Element.ITU, out.u8(LAST_OCTET | (multipoint ? 1 : 0)));
    }
}
