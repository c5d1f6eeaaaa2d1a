package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.util.List;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.jspecify.annotations.Nullable;

/** The PPDUs of the presentation kernel, in normal mode (X.226 8.2). */
public final class Presentation {
    static final ASN1ObjectIdentifier BER = new ASN1ObjectIdentifier("2.1.1");
    static final ASN1ObjectIdentifier ACSE = new ASN1ObjectIdentifier("2.2.1.0.1");
    static final ASN1ObjectIdentifier CMIP = new ASN1ObjectIdentifier("2.9.1.1.4");
    static final ASN1ObjectIdentifier SMASE = new ASN1ObjectIdentifier("2.9.0.1.1");

    static final int MAX_CONTEXTS = 64;
    static final int REFUSED_LOCAL_LIMIT = 2;
    static final int REFUSED_VERSION = 4;
    static final int REFUSED_UNREADABLE = 6;
    static final int ABORTED_UNRECOGNIZED_PPDU = 1;
    static final int ABORTED_BAD_PARAMETER = 6;

    private static final int USER_DATA = 0x61;
    private static final int NORMAL_MODE_PARAMETERS = 0xA2;
    private static final Ber NORMAL_MODE = Ber.of(0xA0, Ber.integer(1).as(0x80));

    private Presentation() {}

    /** A context that the initiator proposes. */
    public record Context(int id, ASN1ObjectIdentifier abstractSyntax, boolean offersBer) {
        private static Context decode(Ber item) throws MalformedPdu {
            return new Context(
                    item.require("context identifier", Ber.INTEGER).asInt(),
                    item.require("abstract syntax", Ber.OID).asOid(),
                    item.require("transfer syntaxes", Ber.SEQUENCE).members().contains(Ber.oid(BER)));
        }

        private Ber encode() {
            return Ber.sequence(Ber.integer(id), Ber.oid(abstractSyntax), Ber.sequence(Ber.oid(BER)));
        }

        private boolean isKnown() {
            return List.of(ACSE, CMIP, SMASE).contains(abstractSyntax);
        }

        private Ber result() {
            return isKnown() && offersBer
                    ? Ber.sequence(Ber.integer(0).as(0x80), Ber.oid(BER).as(0x81))
                    : Ber.sequence(
                            Ber.integer(2).as(0x80),
                            Ber.integer(isKnown() ? 2 : 1).as(0x82));
        }
    }

    /** CP. */
    public record Connect(
            boolean version1, @Nullable Ber calledSelector, List<Context> contexts, List<ContextValue> userData) {
        public static Connect decode(Octets ppdu) throws MalformedPdu {
            Ber cp = Ber.decode(ppdu).expect(Ber.SET, "CP");
            if (!cp.require("mode selector", 0xA0).equals(NORMAL_MODE)) {
                throw new MalformedPdu("the presentation mode is not normal");
            }
            Ber parameters = cp.require("normal mode parameters", NORMAL_MODE_PARAMETERS);
            Ber versions = parameters.find(0x80);
            List<Context> contexts = parameters.require("context list", 0xA4).members(Context::decode);
            if (contexts.stream().map(Context::id).distinct().count() < contexts.size()) {
                throw new MalformedPdu("two presentation contexts have one identifier");
            }
            return new Connect(
                    versions == null || versions.hasBit(0),
                    parameters.find(0x82),
                    contexts,
                    values(parameters.require("user data", USER_DATA)));
        }

        Octets encode() {
            return normalMode(calledSelector, Ber.of(0xA4, contexts, Context::encode), Presentation.userData(userData));
        }

        /** The identifiers under which this abstract syntax is accepted, in the order proposed. */
        List<Integer> contextsOf(ASN1ObjectIdentifier abstractSyntax) {
            return contexts.stream()
                    .filter(context ->
                            context.offersBer() && context.abstractSyntax().equals(abstractSyntax))
                    .map(Context::id)
                    .toList();
        }

        /** CPA. */
        Octets accept(ContextValue answer) {
            Ber responding = calledSelector == null ? null : calledSelector.as(0x83);
            return normalMode(responding, results(), Presentation.userData(List.of(answer)));
        }

        /** CPR, by the user. */
        Octets refuse(ContextValue answer) {
            return Ber.sequence(results(), Presentation.userData(List.of(answer)))
                    .encode();
        }

        /** CPR, by the provider, which says which contexts were the trouble. */
        Octets refuse(int reason) {
            return Ber.sequence(results(), Ber.integer(reason).as(0x8A)).encode();
        }

        private Ber results() {
            return Ber.of(0xA5, contexts, Context::result);
        }
    }

    /** CPR, for a CP whose contexts cannot be answered. */
    static Octets refusal(int reason) {
        return Ber.sequence(Ber.integer(reason).as(0x8A)).encode();
    }

    /** The user data of a CPA, a CPR or an ARU; empty for an ARP, or a CPR by the provider. */
    static List<ContextValue> valuesInAnswer(Octets ppdu) throws MalformedPdu {
        Ber answer = Ber.decode(ppdu);
        Ber parameters = answer.tag() == Ber.SET ? answer.require("parameters", NORMAL_MODE_PARAMETERS) : answer;
        Ber userData = parameters.find(USER_DATA);
        return userData == null ? List.of() : values(userData);
    }

    /** ARU. It names its contexts, since an abort may come before they are agreed. */
    static Ber userAbort(ContextValue abort, List<Integer> contexts) {
        Ber used = Ber.of(0xA0, contexts, (Integer id) -> Ber.sequence(Ber.integer(id), Ber.oid(BER)));
        return Ber.of(0xA0, used, userData(List.of(abort)));
    }

    /** ARP. */
    static Ber providerAbort(int reason) {
        return Ber.sequence(Ber.integer(reason).as(0x80));
    }

    public static List<ContextValue> values(Ber userData) throws MalformedPdu {
        return userData.expect(USER_DATA, "presentation user data")
                .members(list -> ContextValue.decode(list.expect(Ber.SEQUENCE, "a PDV list")));
    }

    static Octets data(int context, Ber value) {
        return userData(List.of(new ContextValue(context, value))).encode();
    }

    private static Ber userData(List<ContextValue> values) {
        return Ber.of(USER_DATA, values, (ContextValue value) -> value.encode(Ber.SEQUENCE));
    }

    private static Octets normalMode(@Nullable Ber... parameters) {
        return Ber.of(Ber.SET, NORMAL_MODE, Ber.of(NORMAL_MODE_PARAMETERS, parameters))
                .encode();
    }
}
