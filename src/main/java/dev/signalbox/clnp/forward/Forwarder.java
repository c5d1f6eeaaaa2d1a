package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.RouteLookup;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.forward.ClnpCounters.Count;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Demands;
import dev.signalbox.clnp.pdu.Discard;
import dev.signalbox.clnp.pdu.DiscardReason;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** One system's CLNP: delivers what is addressed to it, forwards the rest, and answers echo requests. */
public final class Forwarder {
    static final int MAX_REPORTS_A_SECOND = 100;

    private static final Logger LOG = LogManager.getLogger();
    private static final Options ROUTING_TRAFFIC =
            Demands.toOptions(new Demand(SecurityLabel.MANAGEMENT, Demand.HIGHEST_PRIORITY, Demand.Metric.NONE));
    private static final int LIFETIME_FIELD = 4;
    private static final int QUOTED_DATA = 8;
    private static final int UNIT_MASK = 0xffff;

    private final Nsap net;
    private final Scheduler scheduler;
    private final RouteLookup routes;
    private final Consumer<ClnpPdu> user;
    private final Links links = new Links();
    private final ClnpCounters counters = new ClnpCounters();
    private final Reassembler reassembler;
    private int lastUnit;
    private long reportingSecond;
    private int reportsThisSecond;

    /** @param user is given each whole PDU for this system, whatever its selector, other than echo requests */
    public Forwarder(Nsap net, Scheduler scheduler, RouteLookup routes, Consumer<ClnpPdu> user) {
        this.net = net;
        this.scheduler = scheduler;
        this.routes = routes;
        this.user = user;
        reassembler = new Reassembler(scheduler, (segment, reason) -> {
            counters.add(Count.REASSEMBLY_FAILED);
            report(segment, new Discard(reason));
        });
    }

    public ClnpCounters counters() {
        return counters;
    }

    /** Of several links to one system, a packet takes the newest that permits it. */
    public void addLink(Nsap system, Link link) {
        links.add(system, link);
    }

    public void removeLink(Nsap system, Link link) {
        links.remove(system, link);
    }

    public boolean hasLinkTo(Nsap system) {
        return !links.to(system).isEmpty();
    }

    public boolean isOnlyLink(Nsap system, Link link) {
        return links.to(system).equals(List.of(link));
    }

    /** Takes a PDU from a link. */
    public void receive(byte[] npdu) {
        ClnpPdu pdu = decode(npdu);
        if (pdu == null) {
            return;
        }
        try {
            Demand demand = Demands.of(pdu.header());
            if (isLocal(pdu)) {
                reassembleAndDeliver(pdu);
            } else {
                forward(pdu, demand);
            }
        } catch (Discard discard) {
            count(discard);
            report(pdu, discard);
        }
    }

    /**
     * Takes a PDU from a host with no standing. Nothing of it is forwarded, held or answered, and it cannot pose as an
     * adjacent system; but the user sees its data, and so can report the attempt.
     */
    public void receiveFromStranger(byte[] npdu) {
        ClnpPdu pdu = decode(npdu);
        if (pdu != null) {
            counters.add(Count.REFUSED);
            Header header = pdu.header();
            if (isLocal(pdu) && header.type() == PduType.DATA && !pdu.isPartial() && !hasLinkTo(header.source())) {
                user.accept(pdu);
            }
        }
    }

    /** Sends a routing protocol's PDU over one hop, even on a link whose policy bars management traffic. */
    public void sendToNeighbor(Nsap neighbor, byte[] data) {
        var pdu = new ClnpPdu(Header.of(PduType.DATA, neighbor, net, ROUTING_TRAFFIC), Octets.copyOf(data));
        try {
            Link link = found(links.preferring(neighbor, SecurityLabel.MANAGEMENT));
            transmit(pdu.length() > link.maxPduSize() ? segmentable(pdu) : pdu, link);
        } catch (Discard discard) {
            count(discard);
        }
    }

    /** Routes a PDU that starts here, permitting segmentation unless it is an error report. Says whether it left. */
    public boolean originate(ClnpPdu pdu) {
        Header header = pdu.header();
        try {
            Link link = route(header.destination(), Demands.of(header));
            transmit(header.type() == PduType.ERROR_REPORT ? pdu : segmentable(pdu), link);
            return true;
        } catch (Discard discard) {
            count(discard);
            return false;
        }
    }

    /** Drops what is half reassembled, leaving no timer behind. */
    public void close() {
        reassembler.clear();
    }

    private @Nullable ClnpPdu decode(byte[] npdu) {
        counters.add(Count.RECEIVED);
        try {
            return ClnpPdu.decode(npdu);
        } catch (MalformedPdu malformed) {
            // No report: the source address of a broken header cannot be trusted.
            counters.add(Count.MALFORMED);
            LOG.debug("dropped a CLNP PDU: {}", malformed.getMessage());
            return null;
        }
    }

    private boolean isLocal(ClnpPdu pdu) {
        return pdu.header().destination().sameSystemAs(net);
    }

    private void reassembleAndDeliver(ClnpPdu received) {
        ClnpPdu pdu = received.isPartial() ? reassembler.add(received) : received;
        if (pdu == null) {
            return;
        }
        if (received.isPartial()) {
            counters.add(Count.REASSEMBLED);
        }
        counters.add(Count.DELIVERED);
        switch (pdu.header().type()) {
            case DATA, ERROR_REPORT, ECHO_REPLY -> user.accept(pdu);
            case ECHO_REQUEST -> answerEcho(pdu);
        }
    }

    private void answerEcho(ClnpPdu request) {
        Header asked = request.header();
        Nsap asker = asked.source();
        Nsap answerer = asked.destination();
        Header reply = Header.of(PduType.ECHO_REPLY, asker, answerer, Demands.forAnswerTo(asked));
        if (originate(new ClnpPdu(reply, Octets.copyOf(request.encode())))) {
            counters.add(Count.ECHOES_ANSWERED);
        }
    }

    private void forward(ClnpPdu pdu, Demand demand) throws Discard {
        Header header = pdu.header();
        if (header.lifetime() <= 1) {
            throw new Discard(DiscardReason.LIFETIME_EXPIRED, LIFETIME_FIELD);
        }
        if (demand.priority() < routes.lowestPriority()) {
            throw new Discard(DiscardReason.UNREACHABLE);
        }
        Link link = route(header.destination(), demand);
        transmit(new ClnpPdu(header.withLifetime(header.lifetime() - 1), pdu.data()), link);
        counters.add(Count.FORWARDED);
    }

    private Link route(Nsap destination, Demand demand) throws Discard {
        Link direct = links.permitting(destination, demand.label());
        if (direct != null) {
            return direct;
        }
        Nsap nextHop = routes.nextHop(destination, demand);
        return found(nextHop == null ? null : links.permitting(nextHop, demand.label()));
    }

    private static Link found(@Nullable Link link) throws Discard {
        if (link == null) {
            throw new Discard(DiscardReason.UNREACHABLE);
        }
        return link;
    }

    private ClnpPdu segmentable(ClnpPdu pdu) {
        lastUnit = (lastUnit + 1) & UNIT_MASK;
        return pdu.permittingSegmentation(lastUnit);
    }

    private void transmit(ClnpPdu pdu, Link link) throws Discard {
        if (pdu.length() > ClnpPdu.MAX_LENGTH || pdu.header().length() > Header.MAX_LENGTH) {
            throw new Discard(DiscardReason.UNSPECIFIED);
        }
        if (pdu.length() <= link.maxPduSize()) {
            link.send(pdu.encode());
            return;
        }
        List<ClnpPdu> segments = Segmenter.cut(pdu, link.maxPduSize());
        counters.add(Count.SEGMENTED);
        segments.forEach(segment -> link.send(segment.encode()));
    }

    private void count(Discard discard) {
        counters.add(
                switch (discard.reason()) {
                    case UNREACHABLE -> Count.UNREACHABLE;
                    case LIFETIME_EXPIRED -> Count.EXPIRED;
                    default -> Count.DISCARDED;
                });
    }

    private void report(ClnpPdu dropped, Discard discard) {
        Header header = dropped.header();
        if (!header.reportErrors() || header.type() == PduType.ERROR_REPORT || !mayReport()) {
            return;
        }
        // Options that we could not honour for the PDU would stop its report too.
        boolean optionAtFault = discard.field() > LIFETIME_FIELD;
        Options options = (optionAtFault ? Options.NONE : Demands.forAnswerTo(header))
                .with(Options.REASON_FOR_DISCARD, Octets.of(discard.reason().code(), discard.field()));
        int quoted = Math.min(dropped.length(), header.length() + QUOTED_DATA);
        Header report = Header.of(PduType.ERROR_REPORT, header.source(), net, options);
        if (originate(new ClnpPdu(report, Octets.copyOf(dropped.encode(), 0, quoted)))) {
            counters.add(Count.ERROR_REPORTS_SENT);
        }
    }

    private boolean mayReport() {
        long second = Duration.ofNanos(scheduler.nanos()).toSeconds();
        if (second != reportingSecond) {
            reportingSecond = second;
            reportsThisSecond = 0;
        }
        return ++reportsThisSecond <= MAX_REPORTS_A_SECOND;
    }
}
