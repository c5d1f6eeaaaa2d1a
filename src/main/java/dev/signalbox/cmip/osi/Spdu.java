package dev.signalbox.cmip.osi;

import static dev.signalbox.cmip.osi.SessionParameters.CALLED_SELECTOR;
import static dev.signalbox.cmip.osi.SessionParameters.CONNECT_ACCEPT_GROUP;
import static dev.signalbox.cmip.osi.SessionParameters.EXTENDED_USER_DATA;
import static dev.signalbox.cmip.osi.SessionParameters.OPTIONS;
import static dev.signalbox.cmip.osi.SessionParameters.REASON;
import static dev.signalbox.cmip.osi.SessionParameters.REQUIREMENTS;
import static dev.signalbox.cmip.osi.SessionParameters.TRANSPORT_DISCONNECT;
import static dev.signalbox.cmip.osi.SessionParameters.USER_DATA;
import static dev.signalbox.cmip.osi.SessionParameters.VERSIONS;
import static dev.signalbox.cmip.osi.SessionParameters.optional;
import static dev.signalbox.cmip.osi.SessionParameters.unit;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;

/** The SPDUs of the session kernel and duplex units (X.225 8.3). */
public sealed interface Spdu {
    int VERSION_2 = 0x02;
    int DUPLEX = 0x02;
    int DROP_TRANSPORT = 0x01;

    Octets encode();

    static Spdu decode(Octets message) throws MalformedPdu {
        var in = new WireReader(message);
        int code = in.u8("SPDU code");
        var parameters = new SessionParameters(SessionParameters.value(in));
        if (code == Data.CODE) {
            return Data.decode(in);
        }
        in.expectEnd("the SPDU");
        return switch (code) {
            case Connect.CODE ->
                new Connect(
                        (parameters.flags(VERSIONS) & VERSION_2) != 0,
                        (parameters.flags(REQUIREMENTS) & DUPLEX) != 0,
                        selector(parameters),
                        parameters.userData());
            case Accept.CODE -> new Accept(selector(parameters), parameters.userData());
            case Refuse.CODE -> Refuse.decode(new WireReader(parameters.octets(REASON)));
            case Finish.CODE -> new Finish(parameters.userData());
            case Disconnect.CODE -> new Disconnect(parameters.userData());
            case Abort.CODE -> new Abort(parameters.flags(TRANSPORT_DISCONNECT), parameters.userData());
            default -> throw new MalformedPdu("SPDU code %02X is outside the kernel".formatted(code));
        };
    }

    private static Octets selector(SessionParameters parameters) throws MalformedPdu {
        Octets selector = parameters.octets(CALLED_SELECTOR);
        if (selector.length() > Connect.MAX_SELECTOR_LENGTH) {
            throw new MalformedPdu("a session selector of " + selector.length() + " octets");
        }
        return selector;
    }

    private static Octets terms(int versions, int requirements) {
        return unit(CONNECT_ACCEPT_GROUP, unit(OPTIONS, Octets.of(0)), unit(VERSIONS, Octets.of(versions)))
                .concat(unit(REQUIREMENTS, Octets.of(0, requirements)));
    }

    record Connect(boolean version2, boolean duplex, Octets calledSelector, Octets userData) implements Spdu {
        private static final int CODE = 0x0D;
        private static final int MAX_SELECTOR_LENGTH = 16;
        private static final int MAX_PLAIN_USER_DATA = 512;

        @Override
        public Octets encode() {
            return unit(
                    CODE,
                    terms(version2 ? VERSION_2 : 1, duplex ? DUPLEX : 1),
                    optional(CALLED_SELECTOR, calledSelector),
                    optional(userData.length() > MAX_PLAIN_USER_DATA ? EXTENDED_USER_DATA : USER_DATA, userData));
        }
    }

    /** Accepts version 2 and duplex. It states no TSDU size, which turns session segmenting off. */
    record Accept(Octets respondingSelector, Octets userData) implements Spdu {
        private static final int CODE = 0x0E;

        @Override
        public Octets encode() {
            return unit(
                    CODE,
                    terms(VERSION_2, DUPLEX),
                    optional(CALLED_SELECTOR, respondingSelector),
                    optional(USER_DATA, userData));
        }
    }

    record Refuse(int reason, Octets userData) implements Spdu {
        static final int NO_REASON = 0x00;
        static final int CONGESTION = 0x01;
        static final int BY_USER = 0x02;
        static final int VERSION_UNSUPPORTED = 0x84;
        private static final int CODE = 0x0C;

        private static Refuse decode(WireReader reason) throws MalformedPdu {
            return new Refuse(reason.hasRemaining() ? reason.u8("reason") : NO_REASON, reason.rest());
        }

        @Override
        public Octets encode() {
            return unit(
                    CODE,
                    unit(TRANSPORT_DISCONNECT, Octets.of(DROP_TRANSPORT)),
                    unit(REASON, Octets.of(reason), userData));
        }
    }

    /** DATA TRANSFER, behind the empty GIVE TOKENS that basic concatenation puts first. Both have code 1. */
    record Data(Octets userData) implements Spdu {
        private static final int CODE = 0x01;

        private static Data decode(WireReader afterTokens) throws MalformedPdu {
            if (afterTokens.u8("DATA TRANSFER") != CODE) {
                throw new MalformedPdu("GIVE TOKENS is not followed by DATA TRANSFER");
            }
            SessionParameters.value(afterTokens);
            return new Data(afterTokens.rest());
        }

        @Override
        public Octets encode() {
            return Octets.of(CODE, 0, CODE, 0).concat(userData);
        }
    }

    record Finish(Octets userData) implements Spdu {
        private static final int CODE = 0x09;

        @Override
        public Octets encode() {
            return unit(CODE, optional(USER_DATA, userData));
        }
    }

    record Disconnect(Octets userData) implements Spdu {
        private static final int CODE = 0x0A;

        @Override
        public Octets encode() {
            return unit(CODE, optional(USER_DATA, userData));
        }
    }

    record Abort(int flags, Octets userData) implements Spdu {
        static final Abort PROTOCOL_ERROR = new Abort(DROP_TRANSPORT | 0x04, Octets.EMPTY);
        private static final int CODE = 0x19;
        private static final int BY_USER = 0x02;

        static Abort byUser(Ber ppdu) {
            return new Abort(DROP_TRANSPORT | BY_USER, ppdu.encode());
        }

        @Override
        public Octets encode() {
            return unit(CODE, unit(TRANSPORT_DISCONNECT, Octets.of(flags)), optional(USER_DATA, userData));
        }
    }
}
