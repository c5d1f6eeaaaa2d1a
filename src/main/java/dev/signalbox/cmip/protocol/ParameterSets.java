package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import java.util.List;

/** Parameters of notifications and actions, as X.721's ManagementExtension and as the IDRP draft's Parameter. */
public final class ParameterSets {
    private static final int INFORMATION = 0xA2;

    private ParameterSets() {}

    /** A SET OF ManagementExtension, none of them significant. */
    public static Ber extensions(List<AttributeValue> parameters) {
        return Ber.of(
                Ber.SET,
                parameters,
                (AttributeValue each) -> Ber.sequence(each.id().encodePlain(), Ber.of(INFORMATION, each.value())));
    }

    /** A SET OF Parameter, whose values have no tag around them. */
    public static Ber plain(List<AttributeValue> parameters) {
        return Ber.of(
                Ber.SET,
                parameters,
                (AttributeValue each) -> Ber.sequence(each.id().encodePlain(), each.value()));
    }

    /** Reads one parameter in either form. */
    public static AttributeValue decode(Ber parameter) throws MalformedPdu {
        Identifier id = Identifier.decodePlain(
                parameter.expect(Ber.SEQUENCE, "a parameter").member(0, "parameter"));
        Ber tagged = parameter.find(Ber::inner, INFORMATION);
        return new AttributeValue(id, tagged == null ? parameter.member(1, "parameter value") : tagged);
    }
}
