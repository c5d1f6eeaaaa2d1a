package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The called end of one TCP connection, from transport up to association control. Whatever it cannot take is refused
 * by the layer that finds the fault, and the connection is closed. One thread drives it.
 */
public final class Responder {
    /** Holds the largest CONNECT that X.225 allows. */
    public static final int MAX_CONNECT_LENGTH = 12 * 1024;

    public static final int MAX_MESSAGE_LENGTH = 256 * 1024;

    private static final int OWN_REFERENCE = 2;

    private final Output output;
    private final User user;
    private final Tpkt frames = new Tpkt();
    private State state = State.AWAITING_TRANSPORT;
    private Segmenter segmenter = new Segmenter(1 << 7);
    private int peerReference;
    private int acseContext;
    private List<Integer> cmipContexts = List.of();

    private enum State {
        AWAITING_TRANSPORT,
        AWAITING_ASSOCIATION,
        ASSOCIATED,
        RELEASING,
        CLOSED
    }

    /** The TCP connection. */
    public interface Output {
        void send(byte[] bytes);

        /** Closes once what was sent has gone. */
        void close();
    }

    /** The application above. */
    public interface User {
        /** Decides on a request for systems management, given its CMIP user information if it has any. */
        Decision associate(Acse.Request request, @Nullable Ber information);

        void receive(Ber apdu);

        /** Call {@link Responder#release} when all that was asked is answered. */
        void releaseRequested();

        /** Called once. The fault is null after an orderly end. */
        void closed(@Nullable String fault);
    }

    public record Decision(Acse.Outcome outcome, @Nullable Ber information) {}

    public Responder(Output output, User user) {
        this.output = output;
        this.user = user;
    }

    public void receive(byte[] bytes) {
        var stream = new WireReader(bytes);
        try {
            while (state != State.CLOSED && stream.hasRemaining()) {
                Octets tpdu = frames.next(stream);
                if (tpdu != null) {
                    onTpdu(tpdu);
                }
            }
        } catch (MalformedPdu e) {
            // RFC 1006 has no way to refuse a frame.
            close(e.getMessage());
        }
    }

    /** Sends a ROSE APDU, unless the association has ended. */
    public void send(Ber apdu) {
        if (state == State.ASSOCIATED || state == State.RELEASING) {
            output.send(segmenter.frame(new Spdu.Data(Presentation.data(cmipContexts.get(0), apdu))));
        }
    }

    /** Answers the peer's release request if it made one, and closes. */
    public void release() {
        if (state == State.RELEASING) {
            output.send(segmenter.frame(new Spdu.Disconnect(Presentation.data(acseContext, Acse.RELEASE_RESPONSE))));
        }
        close(null);
    }

    /** Ends the connection with the refusal or abort of the highest layer that it has reached. */
    public void abort(Ber cmipInformation, @Nullable String fault) {
        switch (state) {
            case AWAITING_TRANSPORT -> end(new Tpdu.Disconnect(0, 0, Tpdu.Disconnect.CONGESTION), fault);
            case AWAITING_ASSOCIATION -> end(Spdu.Abort.PROTOCOL_ERROR, fault);
            case ASSOCIATED, RELEASING -> {
                int cmipContext = cmipContexts.get(0);
                Ber abrt = Acse.userAbort(new ContextValue(cmipContext, cmipInformation));
                abortAssociation(abrt, List.of(acseContext, cmipContext), fault);
            }
            case CLOSED -> {}
        }
    }

    /** The TCP connection has gone. */
    public void disconnected() {
        close(null);
    }

    private void onTpdu(Octets encoded) {
        Tpdu tpdu;
        try {
            tpdu = Tpdu.decode(encoded);
        } catch (MalformedPdu e) {
            end(new Tpdu.ProtocolError(peerReference, Tpdu.ProtocolError.UNSPECIFIED), e.getMessage());
            return;
        }
        if (tpdu instanceof Tpdu.Connect cr && cr.request() && state == State.AWAITING_TRANSPORT) {
            onTransportConnect(cr);
        } else if (tpdu instanceof Tpdu.Data piece && state != State.AWAITING_TRANSPORT) {
            onPiece(piece);
        } else if (tpdu instanceof Tpdu.Disconnect || tpdu instanceof Tpdu.ProtocolError) {
            close("the peer ended the transport connection");
        } else {
            end(new Tpdu.ProtocolError(peerReference, Tpdu.ProtocolError.INVALID_TYPE), "a TPDU out of turn");
        }
    }

    private void onTransportConnect(Tpdu.Connect cr) {
        peerReference = cr.source();
        if (!cr.allowsClass0()) {
            end(new Tpdu.Disconnect(peerReference, 0, Tpdu.Disconnect.NEGOTIATION_FAILED), "class 0 is not offered");
            return;
        }
        segmenter = new Segmenter(cr.size());
        state = State.AWAITING_ASSOCIATION;
        output.send(Tpkt.frame(cr.confirm(OWN_REFERENCE)));
    }

    private void onPiece(Tpdu.Data piece) {
        Spdu spdu;
        try {
            spdu = segmenter.reassemble(
                    piece, state == State.AWAITING_ASSOCIATION ? MAX_CONNECT_LENGTH : MAX_MESSAGE_LENGTH);
        } catch (MalformedPdu e) {
            end(Spdu.Abort.PROTOCOL_ERROR, e.getMessage());
            return;
        }
        if (spdu instanceof Spdu.Connect connect && state == State.AWAITING_ASSOCIATION) {
            onSessionConnect(connect);
        } else if (spdu instanceof Spdu.Data data && state == State.ASSOCIATED) {
            readUserData(data.userData()).ifPresent(this::onData);
        } else if (spdu instanceof Spdu.Finish finish && state == State.ASSOCIATED) {
            readUserData(finish.userData()).ifPresent(this::onFinish);
        } else if (spdu instanceof Spdu.Abort) {
            close(null);
        } else if (spdu != null) {
            end(Spdu.Abort.PROTOCOL_ERROR, "an SPDU out of turn");
        }
    }

    private void onSessionConnect(Spdu.Connect connect) {
        if (!connect.version2()) {
            end(new Spdu.Refuse(Spdu.Refuse.VERSION_UNSUPPORTED, Octets.EMPTY), "session version 2 is not offered");
        } else if (!connect.duplex()) {
            end(new Spdu.Refuse(Spdu.Refuse.NO_REASON, Octets.EMPTY), "a duplex session is not offered");
        } else {
            try {
                onPresentationConnect(Presentation.Connect.decode(connect.userData()), connect.calledSelector());
            } catch (MalformedPdu e) {
                refuse(Presentation.refusal(Presentation.REFUSED_UNREADABLE), e.getMessage());
            }
        }
    }

    private void onPresentationConnect(Presentation.Connect cp, Octets sessionSelector) {
        Optional<ContextValue> aarq = in(cp.contextsOf(Presentation.ACSE), cp.userData());
        if (!cp.version1()) {
            refuse(Presentation.refusal(Presentation.REFUSED_VERSION), "presentation version 1 is not offered");
        } else if (cp.contexts().size() > Presentation.MAX_CONTEXTS) {
            refuse(Presentation.refusal(Presentation.REFUSED_LOCAL_LIMIT), "too many presentation contexts");
        } else if (aarq.isEmpty()) {
            refuse(cp.refuse(Presentation.REFUSED_UNREADABLE), "no ACSE data in BER");
        } else {
            acseContext = aarq.get().context();
            cmipContexts = cp.contextsOf(Presentation.CMIP);
            try {
                answer(
                        cp,
                        sessionSelector,
                        decide(Acse.Request.decode(aarq.get().value())));
            } catch (MalformedPdu e) {
                abortAssociation(Acse.PROVIDER_ABORT, List.of(acseContext), e.getMessage());
            }
        }
    }

    private Decision decide(Acse.Request aarq) {
        if (!aarq.version1()) {
            return new Decision(Acse.Outcome.NO_COMMON_VERSION, null);
        }
        if (!aarq.applicationContext().equals(Acse.SYSTEMS_MANAGEMENT) || cmipContexts.isEmpty()) {
            return new Decision(Acse.Outcome.CONTEXT_UNSUPPORTED, null);
        }
        if (aarq.mechanism() != null && !aarq.mechanism().equals(Acse.PASSWORD_MECHANISM)) {
            return new Decision(Acse.Outcome.MECHANISM_UNKNOWN, null);
        }
        return user.associate(
                aarq,
                in(cmipContexts, aarq.userInformation())
                        .map(ContextValue::value)
                        .orElse(null));
    }

    private void answer(Presentation.Connect cp, Octets sessionSelector, Decision decision) {
        List<ContextValue> information = decision.information() == null
                ? List.of()
                : List.of(new ContextValue(cmipContexts.get(0), decision.information()));
        var aare = new ContextValue(acseContext, new Acse.Response(decision.outcome(), information).encode());
        if (decision.outcome() == Acse.Outcome.ACCEPTED) {
            state = State.ASSOCIATED;
            output.send(segmenter.frame(new Spdu.Accept(sessionSelector, cp.accept(aare))));
        } else {
            refuse(cp.refuse(aare), decision.outcome().meaning());
        }
    }

    private Optional<List<ContextValue>> readUserData(Octets userData) {
        try {
            return Optional.of(Presentation.values(Ber.decode(userData)));
        } catch (MalformedPdu e) {
            end(Spdu.Abort.byUser(Presentation.providerAbort(Presentation.ABORTED_UNRECOGNIZED_PPDU)), e.getMessage());
            return Optional.empty();
        }
    }

    private void onData(List<ContextValue> values) {
        for (ContextValue value : values) {
            if (state != State.ASSOCIATED) {
                return;
            }
            if (cmipContexts.contains(value.context())) {
                user.receive(value.value());
            } else {
                Ber arp = Presentation.providerAbort(Presentation.ABORTED_BAD_PARAMETER);
                end(Spdu.Abort.byUser(arp), "data outside the CMIP context");
            }
        }
    }

    private void onFinish(List<ContextValue> values) {
        if (in(List.of(acseContext), values)
                .filter(apdu -> apdu.value().tag() == Acse.RELEASE_REQUEST.tag())
                .isPresent()) {
            state = State.RELEASING;
            user.releaseRequested();
        } else {
            abortAssociation(Acse.PROVIDER_ABORT, List.of(acseContext), "FINISH holds no RLRQ");
        }
    }

    private static Optional<ContextValue> in(List<Integer> contexts, List<ContextValue> values) {
        return values.stream()
                .filter(value -> contexts.contains(value.context()))
                .findFirst();
    }

    private void abortAssociation(Ber abrt, List<Integer> contexts, @Nullable String fault) {
        end(Spdu.Abort.byUser(Presentation.userAbort(new ContextValue(acseContext, abrt), contexts)), fault);
    }

    private void refuse(Octets cpr, String fault) {
        end(new Spdu.Refuse(Spdu.Refuse.BY_USER, cpr), fault);
    }

    private void end(Spdu last, @Nullable String fault) {
        output.send(segmenter.frame(last));
        close(fault);
    }

    private void end(Tpdu last, @Nullable String fault) {
        output.send(Tpkt.frame(last));
        close(fault);
    }

    private void close(@Nullable String fault) {
        if (state != State.CLOSED) {
            state = State.CLOSED;
            output.close();
            user.closed(fault);
        }
    }
}
