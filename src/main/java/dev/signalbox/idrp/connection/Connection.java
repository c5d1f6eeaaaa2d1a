package dev.signalbox.idrp.connection;

import static dev.signalbox.idrp.ConnectionState.CLOSED;
import static dev.signalbox.idrp.ConnectionState.CLOSE_WAIT;
import static dev.signalbox.idrp.ConnectionState.ESTABLISHED;
import static dev.signalbox.idrp.ConnectionState.OPEN_RCVD;
import static dev.signalbox.idrp.ConnectionState.OPEN_SENT;
import static java.util.Objects.requireNonNull;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.ConnectionStatus;
import dev.signalbox.idrp.pdu.BispduType;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Fault;
import dev.signalbox.idrp.pdu.Header;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.OpenCodec;
import dev.signalbox.idrp.pdu.ProtocolViolation;
import dev.signalbox.idrp.pdu.RibRefresh;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.pdu.UpdateEncoder;
import dev.signalbox.idrp.pdu.ValidationPattern;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.MalformedPdu;
import org.jspecify.annotations.Nullable;

/** The connection state machine (7.6.1, table 2). */
public final class Connection {
    private final ConnectionOwner owner;
    private final Scheduler scheduler;
    private final ReorderBudget budget;
    private final Status status;
    /** Null exactly when closed. */
    private @Nullable Channel channel;

    private volatile @Nullable Open peerOpen;

    public Connection(ConnectionOwner owner, Scheduler scheduler, ReorderBudget budget) {
        this.owner = owner;
        this.scheduler = scheduler;
        this.budget = budget;
        status = new Status(
                scheduler,
                new Deadline(scheduler, () -> fail(Fault.HOLD_TIMER_EXPIRED.violation())),
                new Deadline(scheduler, () -> channel().sendKeepalive()),
                new Deadline(scheduler, () -> enter(CLOSED)));
    }

    public ConnectionStatus status() {
        return status;
    }

    public @Nullable Open peerOpen() {
        return peerOpen;
    }

    public void setLastPriorSequence(long sequence) {
        status.lastPriorSequence = sequence;
    }

    public void activate() {
        if (status.state == CLOSED) {
            openChannel(owner.terms()).sendOpen();
            enter(OPEN_SENT);
        }
    }

    public void deactivate() {
        switch (status.state) {
            case OPEN_SENT, OPEN_RCVD, ESTABLISHED -> {
                channel().sendCease();
                enter(CLOSE_WAIT);
            }
            case CLOSED, CLOSE_WAIT -> {}
        }
    }

    /** Deactivates and skips the close-wait delay, which 7.7.4 allows as the next connection takes higher numbers. */
    public void closeNow() {
        deactivate();
        if (status.state == CLOSE_WAIT) {
            enter(CLOSED);
        }
    }

    public boolean canSend() {
        return channel != null && channel.canSend();
    }

    /** The longest BISPDU that may be sent on this open connection. */
    public int peerMaxPduSize() {
        return channel().peerMaxPduSize();
    }

    /** Only when {@link #canSend}. */
    public void send(Update update) {
        status.updatesOut.incrementAndGet();
        channel().sendSequenced(BispduType.UPDATE, UpdateEncoder.encode(update));
    }

    /** Only when {@link #canSend}. */
    public void send(RibRefresh refresh) {
        channel().sendSequenced(BispduType.RIB_REFRESH, refresh.encode());
    }

    public void receive(byte[] pdu) {
        status.bispdusIn.incrementAndGet();
        Terms terms = channel == null ? owner.terms() : channel.terms;
        Header header = validate(pdu, terms);
        if (header == null) {
            return;
        }
        status.lastSequenceReceived = header.sequence();
        status.lastAckReceived = header.ack();
        try {
            switch (header.type()) {
                case OPEN -> onOpen(header, pdu, terms);
                case KEEPALIVE, UPDATE, RIB_REFRESH -> onData(header, pdu);
                case ERROR -> onError(ErrorReport.decode(pdu));
                case CEASE -> onCease();
            }
        } catch (ProtocolViolation violation) {
            fail(violation);
        }
    }

    /** Null for a header fault, which is never answered (7.20.1). */
    private @Nullable Header validate(byte[] pdu, Terms terms) {
        try {
            Header header = Header.decode(pdu, terms.open().maxPduSize());
            if (ValidationPattern.isRight(pdu, terms.password()) || opensWithOtherCode(header, pdu, terms)) {
                return header;
            }
            if (terms.password() != null) {
                owner.authenticationFailed();
            }
            owner.dropped("wrong validation pattern");
        } catch (MalformedPdu fault) {
            owner.dropped(fault.getMessage());
        }
        status.headerFaults.incrementAndGet();
        return null;
    }

    /** Such an OPEN cannot pass our pattern. It gets its ERROR all the same, unless that would end a live connection. */
    private boolean opensWithOtherCode(Header header, byte[] pdu, Terms terms) throws ProtocolViolation {
        if (header.type() != BispduType.OPEN || status.state == ESTABLISHED) {
            return false;
        }
        int code = OpenCodec.decode(Header.bodyOf(pdu)).authenticationCode();
        return code != terms.open().authenticationCode()
                && (code != Open.INTEGRITY_ONLY || ValidationPattern.isRight(pdu, null));
    }

    private void onOpen(Header header, byte[] pdu, Terms terms) throws ProtocolViolation {
        switch (status.state) {
            case CLOSED -> {
                if (owner.listensForOpen()) {
                    Open peer = goodOpen(pdu, terms);
                    openChannel(terms);
                    answerOpen(header, peer, false);
                }
            }
            case OPEN_SENT, OPEN_RCVD ->
                answerOpen(header, goodOpen(pdu, terms), channel().acknowledgesOpen(header));
            case ESTABLISHED -> {
                if (channel().isExpected(header)) {
                    goodOpen(pdu, terms);
                    throw Fault.outOfTurn(BispduType.OPEN, ESTABLISHED);
                }
                // Either our acknowledgement was lost, or the neighbour has restarted and this will tell it so.
                channel().sendKeepalive();
            }
            case CLOSE_WAIT -> {
                goodOpen(pdu, terms);
                ceaseAgain();
            }
        }
    }

    private Open goodOpen(byte[] pdu, Terms terms) throws ProtocolViolation {
        Open peer = OpenCodec.decode(Header.bodyOf(pdu));
        if (peer.authenticationCode() != terms.open().authenticationCode()) {
            boolean lacksPassword = peer.authenticationCode() == Open.INTEGRITY_ONLY;
            throw (lacksPassword ? Fault.AUTHENTICATION_FAILURE : Fault.UNSUPPORTED_AUTHENTICATION_CODE).violation();
        }
        owner.check(peer);
        return peer;
    }

    private void answerOpen(Header header, Open peer, boolean acknowledged) {
        peerOpen = peer;
        channel().peerOpened(header, peer);
        if (acknowledged) {
            enter(ESTABLISHED);
        } else {
            channel().sendOpen();
            enter(OPEN_RCVD);
        }
    }

    private void onData(Header header, byte[] pdu) throws ProtocolViolation {
        switch (status.state) {
            case CLOSED -> {}
            case OPEN_SENT -> throw Fault.outOfTurn(header.type(), OPEN_SENT);
            case OPEN_RCVD -> {
                checkBody(header.type(), pdu);
                if (!channel().acknowledgesOpen(header)) {
                    throw Fault.outOfTurn(header.type(), OPEN_RCVD);
                }
                enter(ESTABLISHED);
                onEstablishedData(header, pdu);
            }
            case ESTABLISHED -> onEstablishedData(header, pdu);
            case CLOSE_WAIT -> {
                checkBody(header.type(), pdu);
                ceaseAgain();
            }
        }
    }

    private void checkBody(BispduType type, byte[] pdu) throws ProtocolViolation {
        if (type == BispduType.UPDATE) {
            owner.decodeUpdate(Header.bodyOf(pdu));
        } else if (type == BispduType.RIB_REFRESH) {
            owner.decodeRefresh(Header.bodyOf(pdu));
        }
    }

    private void onEstablishedData(Header header, byte[] pdu) throws ProtocolViolation {
        Channel open = channel();
        open.takeWindow(header);
        if (!open.isExpected(header)) {
            if (header.type() != BispduType.KEEPALIVE) {
                open.takeOutOfSequence(header, pdu);
            }
        } else if (header.type() == BispduType.KEEPALIVE) {
            status.hold.start(open.terms.holdTime());
            status.keepaliveReceivedAt = scheduler.nanos();
            status.keepalivesSinceLastUpdate.incrementAndGet();
        } else {
            status.hold.start(open.terms.holdTime());
            for (byte[] due = pdu; due != null; due = open.takeEarly()) {
                deliver(due, open);
            }
        }
        if (open.canSend()) {
            owner.writable();
        }
    }

    private void deliver(byte[] pdu, Channel open) throws ProtocolViolation {
        open.advance();
        if (Header.isUpdate(pdu)) {
            status.updatesIn.incrementAndGet();
            status.keepalivesSinceLastUpdate.set(0);
            owner.received(owner.decodeUpdate(Header.bodyOf(pdu)));
        } else {
            owner.received(owner.decodeRefresh(Header.bodyOf(pdu)));
        }
    }

    private void onError(ErrorReport error) {
        switch (status.state) {
            case CLOSED -> {}
            case OPEN_SENT, OPEN_RCVD, ESTABLISHED, CLOSE_WAIT -> {
                status.lastErrorReceived = error;
                owner.errorReceived(error);
                channel().sendCease();
                enter(CLOSED);
            }
        }
    }

    private void onCease() {
        switch (status.state) {
            case CLOSED -> {}
            case OPEN_SENT, OPEN_RCVD, ESTABLISHED -> {
                channel().sendCease();
                enter(CLOSED);
            }
            case CLOSE_WAIT -> enter(CLOSED);
        }
    }

    private void ceaseAgain() {
        channel().sendCease();
        status.closeWait.start(owner.timers().closeWait());
    }

    private void fail(ProtocolViolation violation) {
        switch (status.state) {
            case CLOSED, CLOSE_WAIT -> owner.dropped("error " + violation.getMessage());
            case OPEN_SENT, OPEN_RCVD, ESTABLISHED -> {
                status.lastErrorSent = violation.report();
                channel().sendError(violation.report());
                owner.errorSent(violation.report());
                enter(CLOSE_WAIT);
            }
        }
    }

    private void enter(ConnectionState to) {
        ConnectionState from = status.state;
        if (to == from) {
            return;
        }
        switch (to) {
            case OPEN_SENT, OPEN_RCVD -> {}
            case ESTABLISHED -> {
                status.establishments.incrementAndGet();
                status.hold.start(channel().terms.holdTime());
                channel().establish();
            }
            case CLOSE_WAIT -> {
                shut();
                status.closeWait.start(owner.timers().closeWait());
            }
            case CLOSED -> {
                shut();
                status.closeWait.stop();
                status.lastPriorSequence = channel().lastUsed();
                channel = null;
            }
        }
        status.enteredAt = scheduler.nanos();
        status.state = to;
        owner.stateChanged(from, to);
    }

    private void shut() {
        channel().shut();
        status.hold.stop();
        status.keepaliveReceivedAt = Status.NEVER;
    }

    private Channel openChannel(Terms terms) {
        channel = new Channel(terms, owner, status, scheduler, budget, this::deactivate);
        return channel;
    }

    private Channel channel() {
        return requireNonNull(channel);
    }
}
