package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.Weights;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * The optional traffic attributes: cumulative administrative weights (af-cs-0173 5.4), or behaviour class selectors.
 * The identifier, the origin code and the selector group are unverified.
 */
public record TrafficAttributes(int origin, Group group, long forward, long backward) {
    public static final ElementType<TrafficAttributes> TYPE =
            new ElementType<>(0xF1, 14, TrafficAttributes.class, TrafficAttributes::read);

    private static final int NETWORK_GENERATED = 0x01;
    private static final int SELECTORS = 0x01;
    private static final int WEIGHTS = 0x02;

    /** An element holds one group. */
    public enum Group {
        CLASS_SELECTORS,
        WEIGHTS
    }

    private static TrafficAttributes read(WireReader in) throws MalformedPdu {
        int origin = in.u8("origin");
        return switch (in.u8("attribute group")) {
            case SELECTORS ->
                new TrafficAttributes(
                        origin, Group.CLASS_SELECTORS, in.u16("forward selector"), in.u16("backward selector"));
            case WEIGHTS ->
                new TrafficAttributes(origin, Group.WEIGHTS, in.u32("forward weight"), in.u32("backward weight"));
            default -> throw new MalformedPdu("unknown traffic attribute");
        };
    }

    public static @Nullable Weights weightsIn(Elements message) {
        for (Element element : message) {
            TrafficAttributes attributes = element.as(TYPE);
            if (attributes != null && attributes.group == Group.WEIGHTS) {
                return new Weights(attributes.forward, attributes.backward);
            }
        }
        return null;
    }

    /** With these weights in place of any that it had, or with none. Class selectors stay. */
    public static Elements withWeights(Elements message, @Nullable Weights weights) {
        Elements rest = !message.has(TYPE)
                ? message
                : message.keep(element -> {
                    TrafficAttributes attributes = element.as(TYPE);
                    return attributes == null || attributes.group != Group.WEIGHTS;
                });
        return weights == null
                ? rest
                : rest.plus(
                        new TrafficAttributes(NETWORK_GENERATED, Group.WEIGHTS, weights.forward(), weights.backward())
                                .toElement());
    }

    /** af-cs-0173 B.4. */
    public TrafficAttributes swapped() {
        return new TrafficAttributes(origin, group, backward, forward);
    }

    public Element toElement() {
        var out = new WireWriter().u8(origin);
        return TYPE.element(
                Element.DROP_IF_UNKNOWN,
                group == Group.WEIGHTS
                        ? out.u8(WEIGHTS).u32(forward).u32(backward)
                        : out.u8(SELECTORS).u16((int) forward).u16((int) backward));
    }
}
