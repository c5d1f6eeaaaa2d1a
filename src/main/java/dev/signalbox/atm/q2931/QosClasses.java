package dev.signalbox.atm.q2931;

import dev.signalbox.wire.WireWriter;

/** The QoS parameter element. */
public record QosClasses(int forward, int backward) {
    public static final ElementType<QosClasses> TYPE = new ElementType<>(
            0x5C, 6, QosClasses.class, in -> new QosClasses(in.u8("forward class"), in.u8("backward class")));

    public static final QosClasses UNSPECIFIED = new QosClasses(0, 0);

    /** af-cs-0173 B.2. */
    public QosClasses swapped() {
        return new QosClasses(backward, forward);
    }

    public Element toElement() {
        return TYPE.element(
                equals(UNSPECIFIED) ? Element.ITU : Element.ATM_FORUM,
                new WireWriter().u8(forward).u8(backward));
    }
}
