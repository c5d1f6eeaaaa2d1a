package dev.signalbox.atm.q2931;

import dev.signalbox.wire.WireWriter;

/** The Rerouting cause element (af-cs-0173 5.3). A reserved value still counts as a cause. */
public record ReroutingCause(int value) {
    public static final ElementType<ReroutingCause> TYPE =
            new ElementType<>(0xF4, 5, ReroutingCause.class, in -> new ReroutingCause(in.u8("rerouting cause")));

    public static final ReroutingCause FROM_OUTSIDE = new ReroutingCause(1);
    public static final ReroutingCause NOT_RECOVERED = new ReroutingCause(2);
    public static final ReroutingCause UNKNOWN_KEY = new ReroutingCause(3);
    public static final ReroutingCause COMPLETE = new ReroutingCause(4);
    public static final ReroutingCause OLD_INCARNATION = new ReroutingCause(5);
    public static final ReroutingCause IN_PROGRESS = new ReroutingCause(6);
    public static final ReroutingCause BOUNDARY_VIOLATION = new ReroutingCause(7);
    public static final ReroutingCause UNSUPPORTED_SWITCHOVER = new ReroutingCause(8);

    public Element toElement() {
        return TYPE.element(Element.PASS_ALONG_IF_UNKNOWN, new WireWriter().u8(value));
    }

    public String describe() {
        return switch (value) {
            case 1 -> "released from outside the rerouting domain";
            case 2 -> "rerouting could not recover the call";
            case 3 -> "unknown endpoint key";
            case 4 -> "rerouting complete";
            case 5 -> "old incarnation number";
            case 6 -> "rerouting already in progress";
            case 7 -> "reroute reached the domain's boundary";
            case 8 -> "unsupported switchover behaviour";
            default -> "reserved rerouting cause " + value;
        };
    }
}
