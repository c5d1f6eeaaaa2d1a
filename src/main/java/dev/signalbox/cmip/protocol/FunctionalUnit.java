package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.EnumSet;
import java.util.Set;

/** What an association may use beyond CMIP's kernel. The two ends settle it in CMIPUserInfo. */
public enum FunctionalUnit {
    MULTIPLE_OBJECT_SELECTION(0),
    FILTER(1),
    MULTIPLE_REPLY(2),
    CANCEL_GET(4);

    /** CMIPAbortInfo that names the CMISE user as the source. */
    public static final Ber USER_ABORT = Ber.sequence(Ber.integer(0).as(0x80));

    private static final int VERSION_2_BIT = 1;

    private final int bit;

    FunctionalUnit(int bit) {
        this.bit = bit;
    }

    /** CMIPUserInfo for version 2 with these units. */
    public static Ber userInformation(Set<FunctionalUnit> units) {
        int mask = units.stream().mapToInt(unit -> 0x80 >> unit.bit).sum();
        return Ber.sequence(
                Ber.bits(Octets.of(0x80 >> VERSION_2_BIT), 6).as(0x80),
                mask == 0 ? null : Ber.bits(Octets.of(mask), 3).as(0x81));
    }

    /** The units that the peer's CMIPUserInfo and we have in common. It must offer version 2. */
    public static Set<FunctionalUnit> agree(Ber userInformation) throws MalformedPdu {
        if (!userInformation
                .expect(Ber.SEQUENCE, "CMIPUserInfo")
                .require("CMIP version 2", 0x80)
                .hasBit(VERSION_2_BIT)) {
            throw new MalformedPdu("CMIP version 2 is not offered");
        }
        Ber offered = userInformation.find(0x81);
        Set<FunctionalUnit> units = EnumSet.noneOf(FunctionalUnit.class);
        for (FunctionalUnit unit : values()) {
            if (offered != null && offered.hasBit(unit.bit)) {
                units.add(unit);
            }
        }
        if (!units.contains(MULTIPLE_REPLY)) {
            // Several selected objects could not be answered for.
            units.remove(MULTIPLE_OBJECT_SELECTION);
        }
        return units;
    }
}
