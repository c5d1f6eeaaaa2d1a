package dev.signalbox.atm.q2931;

import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;

/** The restart indicator. */
public enum RestartScope {
    ONE_CHANNEL(0x80),
    ONE_PATH(0x81),
    EVERYTHING(0x82);

    public static final ElementType<RestartScope> TYPE =
            new ElementType<>(0x79, 5, RestartScope.class, RestartScope::read);

    private final int code;

    RestartScope(int code) {
        this.code = code;
    }

    private static RestartScope read(WireReader in) throws MalformedPdu {
        return switch (in.u8("restart class") & 0x07) {
            case 0 -> ONE_CHANNEL;
            case 1 -> ONE_PATH;
            case 2 -> EVERYTHING;
            default -> throw new MalformedPdu("unknown restart class");
        };
    }

    public Element toElement() {
        return TYPE.element(Element.ITU, new WireWriter().u8(code));
    }
}
