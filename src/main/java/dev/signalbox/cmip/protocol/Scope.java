package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;

/** The levels of the tree that an operation selects, both ends included. The base object is level 0. */
public record Scope(int first, int last) {
    public static final Scope BASE = new Scope(0, 0);
    public static final Scope FIRST_LEVEL = new Scope(1, 1);
    public static final Scope SUBTREE = new Scope(0, Integer.MAX_VALUE);

    private static final List<Scope> NAMED = List.of(BASE, FIRST_LEVEL, SUBTREE);
    private static final int ONE_LEVEL = 0x81;
    private static final int DOWN_TO_LEVEL = 0x82;

    static Scope decode(Ber scope) throws MalformedPdu, CmipException {
        long number = scope.asLong();
        if (number < 0 || (scope.tag() == Ber.INTEGER && number >= NAMED.size())) {
            throw new CmipException(CmipError.INVALID_SCOPE, scope);
        }
        int level = (int) Math.min(number, Integer.MAX_VALUE);
        return switch (scope.tag()) {
            case Ber.INTEGER -> NAMED.get(level);
            case ONE_LEVEL -> new Scope(level, level);
            case DOWN_TO_LEVEL -> new Scope(0, level);
            default -> throw new CmipException(CmipError.INVALID_SCOPE, scope);
        };
    }

    public Ber encode() {
        return NAMED.contains(this)
                ? Ber.integer(NAMED.indexOf(this))
                : Ber.integer(last).as(first == last ? ONE_LEVEL : DOWN_TO_LEVEL);
    }
}
