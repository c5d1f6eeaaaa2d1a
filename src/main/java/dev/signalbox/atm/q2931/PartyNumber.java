package dev.signalbox.atm.q2931;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import dev.signalbox.wire.WireWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A called or calling party number. A calling party may withhold its digits, and then has no address. */
public record PartyNumber(@Nullable AtmAddress address) {
    public static final ElementType<AtmAddress> CALLED =
            new ElementType<>(0x70, 25, AtmAddress.class, in -> readAddress(in.u8("numbering plan"), in));
    public static final ElementType<PartyNumber> CALLING =
            new ElementType<>(0x6C, 26, PartyNumber.class, PartyNumber::readCalling);

    private static final int LAST_OCTET = 0x80;
    private static final int AESA = 0x02;
    private static final int INTERNATIONAL_E164 = 0x11;
    private static final int PLAN = 0x0F;

    private static PartyNumber readCalling(WireReader in) throws MalformedPdu {
        int plan = in.u8("numbering plan");
        if ((plan & LAST_OCTET) == 0) {
            in.u8("presentation and screening");
        }
        return new PartyNumber(in.hasRemaining() ? readAddress(plan, in) : null);
    }

    private static AtmAddress readAddress(int plan, WireReader in) throws MalformedPdu {
        if ((plan & PLAN) == AESA) {
            return new AtmAddress(in.octets(AtmAddress.AESA_LENGTH, "AESA"));
        }
        String digits = new String(in.rest().toArray(), StandardCharsets.US_ASCII);
        if ((plan & PLAN) != (INTERNATIONAL_E164 & PLAN) || !digits.matches("\\d{1,15}")) {
            throw new MalformedPdu("a party number is neither an AESA nor E.164");
        }
        return AtmAddress.e164(digits);
    }

    public static @Nullable AtmAddress callingIn(Elements setup) {
        PartyNumber number = setup.find(CALLING);
        return number == null ? null : number.address();
    }

    public static Element called(AtmAddress address) {
        return CALLED.element(
                Element.ITU, new WireWriter().u8(LAST_OCTET | plan(address)).octets(digits(address)));
    }

    /** Presentation allowed, not screened. */
    public static Element calling(AtmAddress address) {
        return CALLING.element(
                Element.ITU, new WireWriter().u8(plan(address)).u8(LAST_OCTET).octets(digits(address)));
    }

    private static int plan(AtmAddress address) {
        return address.isE164() ? INTERNATIONAL_E164 : AESA;
    }

    private static Octets digits(AtmAddress address) {
        return address.isE164() ? Octets.utf8(address.toString()) : address.octets();
    }
}
