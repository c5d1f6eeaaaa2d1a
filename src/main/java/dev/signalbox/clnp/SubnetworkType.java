package dev.signalbox.clnp;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of air/ground subnetwork (ATN SARPs table 5.8-2). */
public enum SubnetworkType {
    MODE_S(1),
    VDL(2),
    AMSS(3),
    GATELINK(4),
    HF(5);

    private final int code;

    SubnetworkType(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public static Optional<SubnetworkType> ofCode(int code) {
        return Arrays.stream(values()).filter(each -> each.code == code).findFirst();
    }
}
