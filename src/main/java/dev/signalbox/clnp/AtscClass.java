package dev.signalbox.clnp;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;

/** How well a path serves air traffic services. A is the highest class, and sorts first. */
public enum AtscClass {
    A(0),
    B(1),
    C(2),
    D(3),
    E(4),
    F(5),
    G(6),
    H(7);

    private final int code;

    AtscClass(int code) {
        this.code = code;
    }

    /** From 0 for A to 7 for H (ATN SARPs table 5.8-4). */
    public int code() {
        return code;
    }

    /** Reads the low three bits. */
    public static AtscClass ofCode(int code) {
        return values()[code & 7];
    }

    /** This class's mask in a bit map of classes (ATN SARPs table 5.8-5). */
    public int bit() {
        return 1 << code;
    }

    /** Whether this class is {@code wanted} or higher. */
    public boolean satisfies(AtscClass wanted) {
        return code <= wanted.code;
    }

    public static int toBits(Collection<AtscClass> classes) {
        return classes.stream().mapToInt(AtscClass::bit).reduce(0, (a, b) -> a | b);
    }

    public static Set<AtscClass> fromBits(int bits) {
        Set<AtscClass> classes = EnumSet.allOf(AtscClass.class);
        classes.removeIf(each -> (bits & each.bit()) == 0);
        return classes;
    }
}
