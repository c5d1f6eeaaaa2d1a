package dev.signalbox.idrp.connection;

import dev.signalbox.idrp.pdu.BispduType;
import dev.signalbox.idrp.pdu.ErrorReport;
import dev.signalbox.idrp.pdu.Header;
import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.pdu.OpenCodec;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sequence numbers, acknowledgement, credit and retransmission (7.7.4, 7.7.5), from one OPEN to the next close. */
final class Channel {
    private static final byte[] NO_BODY = new byte[0];
    private static final Duration LONGEST_ACK_DELAY = Duration.ofMillis(20);
    private static final int FEWEST_RESENDS = 8;
    private static final int MOST_RESENDS = 64;
    /** So many KEEPALIVEs that acknowledge nothing new show that the oldest BISPDU was lost. */
    private static final int STALLED_ACKS = 3;
    /** Leaves room for a CLNP header in the longest CLNP packet. */
    private static final int LONGEST_SENT = 65_000;

    private record Unacknowledged(BispduType type, long sequence, Octets body) {}

    final Terms terms;
    private final ConnectionOwner owner;
    private final Status status;
    private final ReorderBudget budget;
    private final Runnable giveUp;
    private final Deadline resend;
    private final Deadline acknowledge;
    private final Deadline reoffer;
    private final Deque<Unacknowledged> unacknowledged = new ArrayDeque<>(2);
    private final Map<Long, byte[]> early = new HashMap<>();
    private final long initial;
    private long next;
    /** 0 until the neighbour's OPEN arrives. */
    private long expected;

    private int credit;
    private int peerMaxPduSize = LONGEST_SENT;
    private Duration keepaliveInterval = Duration.ZERO;
    private boolean flowing;
    private int resends;
    private int reoffers;
    private int stalledAcks;
    private int owedAcks;

    Channel(
            Terms terms,
            ConnectionOwner owner,
            Status status,
            Scheduler scheduler,
            ReorderBudget budget,
            Runnable giveUp) {
        this.terms = terms;
        this.owner = owner;
        this.status = status;
        this.budget = budget;
        this.giveUp = giveUp;
        resend = new Deadline(scheduler, this::resendExpired);
        acknowledge = new Deadline(scheduler, this::sendKeepalive);
        reoffer = new Deadline(scheduler, this::reofferExpired);
        initial = Sequence.plus(status.lastPriorSequence, 1);
        next = Sequence.plus(initial, 1);
    }

    void peerOpened(Header header, Open peer) {
        expected = Sequence.plus(header.sequence(), 1);
        credit = header.offered();
        peerMaxPduSize = Math.min(peer.maxPduSize(), LONGEST_SENT);
        // The neighbour times us by the value in its own OPEN.
        keepaliveInterval =
                (peer.holdSeconds() == 0 ? terms.holdTime() : Duration.ofSeconds(peer.holdSeconds())).dividedBy(3);
    }

    boolean acknowledgesOpen(Header header) {
        return header.ack() == initial;
    }

    void sendOpen() {
        transmit(BispduType.OPEN, initial, OpenCodec.encode(terms.open()));
        resend.startIfStopped(owner.timers().retransmission());
    }

    void establish() {
        flowing = true;
        resends = 0;
        resend.stop();
        sendKeepalive();
    }

    /** Stops all timers and forgets what is in flight. CEASE and ERROR can still be sent. */
    void shut() {
        flowing = false;
        resend.stop();
        acknowledge.stop();
        reoffer.stop();
        status.keepalive.stop();
        unacknowledged.clear();
        status.outstandingPdus = 0;
        early.values().forEach(budget::giveBack);
        early.clear();
    }

    /** The highest number this connection has put in any header. */
    long lastUsed() {
        return next;
    }

    int peerMaxPduSize() {
        return peerMaxPduSize;
    }

    boolean canSend() {
        // Numbers start again from 1 only when all the old ones are acknowledged.
        return flowing && credit > 0 && (next != 1 || unacknowledged.isEmpty());
    }

    void sendSequenced(BispduType type, byte[] body) {
        var pdu = new Unacknowledged(type, next, Octets.copyOf(body));
        unacknowledged.add(pdu);
        status.outstandingPdus = unacknowledged.size();
        next = Sequence.plus(next, 1);
        credit--;
        transmit(type, pdu.sequence, body);
        resend.startIfStopped(owner.timers().retransmission());
    }

    void sendKeepalive() {
        transmit(BispduType.KEEPALIVE, next, NO_BODY);
    }

    void sendCease() {
        transmit(BispduType.CEASE, next, NO_BODY);
    }

    void sendError(ErrorReport error) {
        transmit(BispduType.ERROR, next, error.encode(peerMaxPduSize));
    }

    boolean isExpected(Header header) {
        return header.sequence() == expected;
    }

    /** Takes the acknowledgement and credit of a KEEPALIVE, UPDATE or RIB REFRESH, in sequence or not. */
    void takeWindow(Header header) {
        long freed = Sequence.ahead(header.ack(), next) + 1 + unacknowledged.size();
        if (freed < 0 || freed > unacknowledged.size()) {
            return;
        }
        if (freed > 0) {
            release((int) freed);
        } else if (header.type() == BispduType.KEEPALIVE
                && !unacknowledged.isEmpty()
                && ++stalledAcks == STALLED_ACKS) {
            retransmit(unacknowledged.getFirst());
        }
        int offered = header.offered() - unacknowledged.size();
        if (credit == 0 && offered > 0) {
            acknowledgeSoon();
        }
        credit = Math.max(credit, offered);
        if (header.available() > 0) {
            reoffer.stop();
        } else if (!reoffer.isRunning()) {
            reoffers = 0;
            acknowledgeSoon();
            reoffer.start(owner.timers().retransmission());
        }
    }

    /** Keeps an UPDATE or RIB REFRESH that came early. Either way the sender learns at once what is still awaited. */
    void takeOutOfSequence(Header header, byte[] pdu) {
        long ahead = Sequence.ahead(header.sequence(), expected);
        if (ahead > 0 && ahead < terms.credit() && !early.containsKey(header.sequence()) && budget.take(pdu)) {
            early.put(header.sequence(), pdu);
        }
        sendKeepalive();
    }

    /** Counts the expected BISPDU as received. */
    void advance() {
        expected = Sequence.plus(expected, 1);
        // Acknowledging each quarter of the window keeps a busy sender from ever running out.
        if (++owedAcks * 4 >= terms.credit()) {
            sendKeepalive();
        } else {
            acknowledgeSoon();
        }
    }

    /** The BISPDU that is now expected, if it came early. */
    byte @Nullable [] takeEarly() {
        byte[] pdu = early.isEmpty() ? null : early.remove(expected);
        if (pdu != null) {
            budget.giveBack(pdu);
        }
        return pdu;
    }

    private void release(int count) {
        for (int i = 0; i < count; i++) {
            unacknowledged.removeFirst();
        }
        status.outstandingPdus = unacknowledged.size();
        resends = 0;
        stalledAcks = 0;
        if (unacknowledged.isEmpty()) {
            resend.stop();
        } else {
            resend.start(owner.timers().retransmission());
        }
    }

    private void acknowledgeSoon() {
        if (!acknowledge.isRunning()) {
            Duration quarter = owner.timers().retransmission().dividedBy(4);
            acknowledge.start(quarter.compareTo(LONGEST_ACK_DELAY) < 0 ? quarter : LONGEST_ACK_DELAY);
        }
    }

    private void resendExpired() {
        if (++resends > resendLimit()) {
            giveUp.run();
            return;
        }
        if (flowing) {
            unacknowledged.forEach(this::retransmit);
            resend.start(owner.timers().retransmission());
        } else {
            status.retransmissions.incrementAndGet();
            sendOpen();
        }
    }

    /** An OPEN must outlast the neighbour's close-wait delay. Data is tried for about the hold time. */
    private long resendLimit() {
        Timers timers = owner.timers();
        long resendsNeeded = flowing
                ? Math.min(MOST_RESENDS, terms.holdTime().dividedBy(timers.retransmission()) + 1)
                : timers.closeWait().dividedBy(timers.retransmission()) + 1;
        return Math.max(FEWEST_RESENDS, resendsNeeded);
    }

    private void reofferExpired() {
        sendKeepalive();
        if (++reoffers < FEWEST_RESENDS) {
            reoffer.start(owner.timers().retransmission());
        }
    }

    private void retransmit(Unacknowledged pdu) {
        status.retransmissions.incrementAndGet();
        transmit(pdu.type, pdu.sequence, pdu.body.toArray());
    }

    private void transmit(BispduType type, long sequence, byte[] body) {
        long ack = expected == 0 ? 0 : Sequence.plus(expected, -1);
        status.lastSequenceSent = sequence;
        status.lastAckSent = ack;
        status.bispdusOut.incrementAndGet();
        if (flowing) {
            owedAcks = 0;
            acknowledge.stop();
            status.keepalive.start(keepaliveInterval);
        }
        owner.transmit(new Header(type, sequence, ack, terms.credit(), credit).encode(body, terms.password()));
    }
}
