package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.jspecify.annotations.Nullable;

/** The APDUs of association control (X.227 clause 9). */
public final class Acse {
    static final ASN1ObjectIdentifier SYSTEMS_MANAGEMENT = new ASN1ObjectIdentifier("2.9.0.0.2");
    static final ASN1ObjectIdentifier PASSWORD_MECHANISM = new ASN1ObjectIdentifier("2.2.3.1");
    static final Ber RELEASE_REQUEST = Ber.of(0x62, Ber.integer(0).as(0x80));
    static final Ber RELEASE_RESPONSE = Ber.of(0x63, Ber.integer(0).as(0x80));
    static final Ber PROVIDER_ABORT = Ber.of(0x64, Ber.integer(1).as(0x80));

    private static final int USER_INFORMATION = 0xBE;

    private Acse() {}

    /** AARQ. */
    public record Request(
            boolean version1,
            ASN1ObjectIdentifier applicationContext,
            @Nullable Ber callingTitle,
            @Nullable ASN1ObjectIdentifier mechanism,
            @Nullable Octets password,
            List<ContextValue> userInformation) {
        public static Request decode(Ber aarq) throws MalformedPdu {
            Ber versions = aarq.expect(0x60, "AARQ").find(0x80);
            return new Request(
                    versions == null || versions.hasBit(0),
                    aarq.require("application context", 0xA1).inner().asOid(),
                    title(aarq.find(Ber::inner, 0xA6), aarq.find(Ber::inner, 0xA7)),
                    aarq.find(Ber::asOid, 0x8B),
                    aarq.find(Request::password, 0xAC),
                    Acse.userInformation(aarq));
        }

        /** The AE title: the AP title with its qualifier, if it has one, as the last part (X.665 9.1). */
        private static @Nullable Ber title(@Nullable Ber process, @Nullable Ber qualifier) throws MalformedPdu {
            if (process == null || qualifier == null) {
                return process;
            }
            if (process.tag() == Ber.OID && qualifier.tag() == Ber.INTEGER && qualifier.asLong() >= 0) {
                ASN1ObjectIdentifier title = ASN1ObjectIdentifier.tryFromID(process.asOid() + "." + qualifier.asLong());
                return title == null ? process : Ber.oid(title);
            }
            if (process.tag() == Ber.SEQUENCE && qualifier.tag() == Ber.SET) {
                return Ber.of(
                        Ber.SEQUENCE,
                        Stream.concat(process.members().stream(), Stream.of(qualifier))
                                .toList());
            }
            return process;
        }

        /** A value of any other form than a character string is no password, and so matches none. */
        private static Octets password(Ber authentication) throws MalformedPdu {
            Ber value = authentication.inner();
            return value.tag() == 0x80 ? value.asOctets() : Octets.EMPTY;
        }

        Ber encode() {
            return Ber.of(
                    0x60,
                    Ber.of(0xA1, Ber.oid(applicationContext)),
                    Ber.explicit(0xA6, callingTitle),
                    password == null ? null : Ber.bits(Octets.of(0x80), 7).as(0x8A),
                    mechanism == null ? null : Ber.oid(mechanism).as(0x8B),
                    password == null ? null : Ber.of(0xAC, Ber.octets(password).as(0x80)),
                    externals(userInformation));
        }

        @Override
        public String toString() {
            return "AARQ for " + applicationContext;
        }
    }

    /** What an AARE says: its result, and who gives which diagnostic. */
    public enum Outcome {
        ACCEPTED(0, 0xA1, 0, "accepted"),
        REFUSED(1, 0xA1, 1, "CMIP version 2 was not offered, or no reason is given"),
        BUSY(2, 0xA1, 1, "the agent has as many associations as it allows"),
        CONTEXT_UNSUPPORTED(1, 0xA1, 2, "the application context is not supported"),
        MECHANISM_UNKNOWN(1, 0xA1, 11, "the authentication mechanism is not known"),
        AUTHENTICATION_FAILED(1, 0xA1, 13, "wrong password"),
        AUTHENTICATION_REQUIRED(1, 0xA1, 14, "a password is required"),
        NO_COMMON_VERSION(1, 0xA2, 2, "there is no common ACSE version");

        private final int result;
        private final int sourceTag;
        private final int diagnostic;
        private final String meaning;

        Outcome(int result, int sourceTag, int diagnostic, String meaning) {
            this.result = result;
            this.sourceTag = sourceTag;
            this.diagnostic = diagnostic;
            this.meaning = meaning;
        }

        public String meaning() {
            return meaning;
        }

        private Ber source() {
            return Ber.of(sourceTag, Ber.integer(diagnostic));
        }
    }

    /** AARE. */
    public record Response(Outcome outcome, List<ContextValue> userInformation) {
        public static Response decode(Ber aare) throws MalformedPdu {
            int result =
                    aare.expect(0x61, "AARE").require("result", 0xA2).inner().asInt();
            Ber source = aare.require("diagnostic", 0xA3).inner();
            Outcome outcome = Arrays.stream(Outcome.values())
                    .filter(known -> known.result == result
                            && (result == 0 || known.source().equals(source)))
                    .findFirst()
                    .orElse(Outcome.REFUSED);
            return new Response(outcome, Acse.userInformation(aare));
        }

        Ber encode() {
            return Ber.of(
                    0x61,
                    Ber.of(0xA1, Ber.oid(SYSTEMS_MANAGEMENT)),
                    Ber.of(0xA2, Ber.integer(outcome.result)),
                    Ber.of(0xA3, outcome.source()),
                    externals(userInformation));
        }
    }

    /** ABRT, by the service user. */
    static Ber userAbort(ContextValue information) {
        return Ber.of(0x64, Ber.integer(0).as(0x80), externals(List.of(information)));
    }

    /** The externals that name a presentation context. Any other is for an application element that is not here. */
    private static List<ContextValue> userInformation(Ber apdu) throws MalformedPdu {
        Ber externals = apdu.find(USER_INFORMATION);
        List<ContextValue> values = new ArrayList<>();
        for (Ber external : externals == null ? List.<Ber>of() : externals.members()) {
            if (external.expect(Ber.EXTERNAL, "user information").find(Ber.INTEGER) != null) {
                values.add(ContextValue.decode(external));
            }
        }
        return values;
    }

    private static @Nullable Ber externals(List<ContextValue> values) {
        return values.isEmpty()
                ? null
                : Ber.of(USER_INFORMATION, values, (ContextValue value) -> value.encode(Ber.EXTERNAL));
    }
}
