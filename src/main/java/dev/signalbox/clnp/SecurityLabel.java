package dev.signalbox.clnp;

import static dev.signalbox.clnp.SubnetworkType.AMSS;
import static dev.signalbox.clnp.SubnetworkType.GATELINK;
import static dev.signalbox.clnp.SubnetworkType.HF;
import static dev.signalbox.clnp.SubnetworkType.MODE_S;
import static dev.signalbox.clnp.SubnetworkType.VDL;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a packet's ATN security option asks of its path.
 *
 * @param atscClass for ATSC, the class wanted; null for no preference
 * @param subnetworks for AOC, the only air/ground subnetworks allowed, best first; empty for no preference
 */
public record SecurityLabel(
        TrafficType trafficType,
        @Nullable AtscClass atscClass,
        List<SubnetworkType> subnetworks,
        @Nullable Classification classification) {
    private static final int GLOBALLY_UNIQUE = 0xc0;
    private static final int TRAFFIC_TYPE_TAG = 0x0f;
    private static final int CLASSIFICATION_TAG = 0x03;
    private static final int ATSC_ANY_CLASS = 0x01;
    private static final int ATSC_CLASS_A = 0x10;
    private static final int FIRST_AOC = 0x21;
    private static final int ADMINISTRATIVE = 0x30;
    private static final int SYSTEMS_MANAGEMENT = 0x60;

    /** The routing policies that AOC traffic can name, in the order of their tag values. */
    public static final List<List<SubnetworkType>> AOC_POLICIES = List.of(
            List.of(),
            List.of(GATELINK),
            List.of(VDL),
            List.of(AMSS),
            List.of(HF),
            List.of(MODE_S),
            List.of(GATELINK, VDL),
            List.of(GATELINK, VDL, AMSS),
            List.of(GATELINK, VDL, HF, AMSS));

    /** What a packet with no security option is taken to have. */
    public static final SecurityLabel GENERAL = of(TrafficType.GENERAL);

    public static final SecurityLabel MANAGEMENT = of(TrafficType.MANAGEMENT);

    public SecurityLabel {
        subnetworks = List.copyOf(subnetworks);
        if (atscClass != null && trafficType != TrafficType.ATSC) {
            throw new IllegalArgumentException("only ATSC traffic has an ATSC class");
        }
        if (!subnetworks.isEmpty() && trafficType != TrafficType.AOC) {
            throw new IllegalArgumentException("only AOC traffic can name its subnetworks");
        }
        if (!AOC_POLICIES.contains(subnetworks)) {
            throw new IllegalArgumentException("no AOC routing policy names the subnetworks " + subnetworks);
        }
    }

    public static SecurityLabel of(TrafficType type) {
        return new SecurityLabel(type, null, List.of(), null);
    }

    public static SecurityLabel atsc(AtscClass wanted) {
        return new SecurityLabel(TrafficType.ATSC, wanted, List.of(), null);
    }

    public static SecurityLabel aoc(List<SubnetworkType> subnetworks) {
        return new SecurityLabel(TrafficType.AOC, null, subnetworks, null);
    }

    public SecurityLabel classified(@Nullable Classification level) {
        return new SecurityLabel(trafficType, atscClass, subnetworks, level);
    }

    /** Reads the value of a security option, refusing any that is not an ATN label. */
    public static SecurityLabel decode(Octets option) throws MalformedPdu {
        var in = new WireReader(option);
        if (in.u8("security format") != GLOBALLY_UNIQUE
                || !in.lv("security registration id").equals(TagSet.ATN_REGISTRATION_ID)) {
            throw new MalformedPdu("the security option is not an ATN label");
        }
        SecurityLabel label = GENERAL;
        Classification level = null;
        for (TagSet set : TagSet.decodeAll(in.lv("security information"))) {
            if (set.isNamed(TRAFFIC_TYPE_TAG)) {
                label = ofTrafficTag(new WireReader(set.tag()).u8("traffic type"));
            } else if (set.isNamed(CLASSIFICATION_TAG)) {
                level = Classification.ofCode(new WireReader(set.tag()).u8("classification"))
                        .orElseThrow(() -> new MalformedPdu("unknown security classification " + set.tag()));
            }
        }
        in.expectEnd("the security label");
        return label.classified(level);
    }

    /** The value of a security option. */
    public Octets encode() {
        List<TagSet> sets = new ArrayList<>();
        if (trafficType != TrafficType.GENERAL) {
            sets.add(TagSet.of(TRAFFIC_TYPE_TAG, trafficTag()));
        }
        if (classification != null) {
            sets.add(TagSet.of(CLASSIFICATION_TAG, classification.code()));
        }
        return new WireWriter()
                .u8(GLOBALLY_UNIQUE)
                .lv(TagSet.ATN_REGISTRATION_ID)
                .lv(TagSet.encodeAll(sets))
                .toOctets();
    }

    private int trafficTag() {
        return switch (trafficType) {
            case ATSC -> atscClass == null ? ATSC_ANY_CLASS : ATSC_CLASS_A + atscClass.code();
            case AOC -> FIRST_AOC + AOC_POLICIES.indexOf(subnetworks);
            case ADMIN -> ADMINISTRATIVE;
            case MANAGEMENT -> SYSTEMS_MANAGEMENT;
            case GENERAL -> throw new IllegalStateException("general communications have no traffic type tag");
        };
    }

    private static SecurityLabel ofTrafficTag(int tag) throws MalformedPdu {
        if (tag >= ATSC_CLASS_A && tag <= ATSC_CLASS_A + AtscClass.H.code()) {
            return atsc(AtscClass.ofCode(tag - ATSC_CLASS_A));
        }
        if (tag >= FIRST_AOC && tag < FIRST_AOC + AOC_POLICIES.size()) {
            return aoc(AOC_POLICIES.get(tag - FIRST_AOC));
        }
        return switch (tag) {
            case ATSC_ANY_CLASS -> of(TrafficType.ATSC);
            case ADMINISTRATIVE -> of(TrafficType.ADMIN);
            case SYSTEMS_MANAGEMENT -> MANAGEMENT;
            default -> throw new MalformedPdu("unknown traffic type " + Octets.of(tag));
        };
    }
}
