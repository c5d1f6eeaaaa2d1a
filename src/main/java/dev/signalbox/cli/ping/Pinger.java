package dev.signalbox.cli.ping;

import dev.signalbox.cli.ping.Attachment.Arrival;
import dev.signalbox.clnp.Demand;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Options;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.Demands;
import dev.signalbox.clnp.pdu.DiscardReason;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.PduType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireWriter;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** Sends the echo requests one at a time, and prints what becomes of each. */
final class Pinger {
    private static final double NANOS_IN_A_MILLISECOND = 1e6;

    /** @param size octets of data, of which the first four are a sequence number */
    record Probe(Nsap destination, Demand demand, int size, int lifetime) {}

    private final Attachment attachment;
    private final Probe probe;
    private final PrintWriter out;
    private final LongSummaryStatistics roundTrips = new LongSummaryStatistics();

    Pinger(Attachment attachment, Probe probe, PrintWriter out) {
        this.attachment = attachment;
        this.probe = probe;
        this.out = out;
    }

    /** Says whether any request was answered. */
    boolean run(int count, Duration interval, Duration timeout) throws InterruptedException {
        print("ping " + probe.destination() + " through " + attachment.routerNet() + " as " + traffic() + " traffic");
        long due = attachment.nanos();
        for (int sent = 0; sent < count; sent++) {
            discardUntil(due);
            due = attachment.nanos() + interval.toNanos();
            print((sent + 1) + ": " + exchange(sent + 1, timeout));
        }
        if (roundTrips.getCount() == 0) {
            print(count + " sent, 0 answered");
            return false;
        }
        print(count + " sent, " + roundTrips.getCount() + " answered; round trip min/avg/max "
                + milliseconds((double) roundTrips.getMin()) + "/" + milliseconds(roundTrips.getAverage()) + "/"
                + milliseconds((double) roundTrips.getMax()) + " ms");
        return true;
    }

    private String exchange(int sequence, Duration timeout) throws InterruptedException {
        Octets tag = new WireWriter().u32(sequence).toOctets();
        Octets data =
                tag.concat(Octets.of(IntStream.range(tag.length(), probe.size()).toArray()));
        Header header = Header.of(
                        PduType.ECHO_REQUEST,
                        probe.destination(),
                        attachment.address(),
                        Demands.toOptions(probe.demand()))
                .withLifetime(probe.lifetime())
                .reportingErrors();
        long start = attachment.nanos();
        long deadline = start + timeout.toNanos();
        attachment.send(new ClnpPdu(header, data));
        for (Arrival arrival = attachment.next(deadline); arrival != null; arrival = attachment.next(deadline)) {
            Header answer = arrival.pdu().header();
            Octets quoted = quotedData(arrival.pdu());
            if (answer.type() == PduType.ECHO_REPLY && quoted.equals(data)) {
                long roundTrip = arrival.nanos() - start;
                roundTrips.accept(roundTrip);
                return "reply from " + answer.source() + ", lifetime " + answer.lifetime() + ", "
                        + milliseconds((double) roundTrip) + " ms";
            }
            if (answer.type() == PduType.ERROR_REPORT && quoted.startsWith(tag)) {
                return "dropped by " + answer.source() + ": " + reason(answer).words();
            }
        }
        return "no answer; the way back may not carry this traffic";
    }

    private void discardUntil(long deadline) throws InterruptedException {
        while (attachment.nanos() < deadline) {
            attachment.next(deadline);
        }
    }

    /** A reply and an error report both quote the request from its header on. */
    private static Octets quotedData(ClnpPdu answer) {
        Octets quote = answer.data();
        try {
            return quote.slice(ClnpPdu.decodeHeader(quote.toArray()).length(), quote.length());
        } catch (MalformedPdu noHeader) {
            return quote;
        }
    }

    private static DiscardReason reason(Header report) {
        Octets reason = report.options().get(Options.REASON_FOR_DISCARD);
        return reason == null || reason.isEmpty() ? DiscardReason.UNSPECIFIED : DiscardReason.ofCode(reason.get(0));
    }

    private String traffic() {
        SecurityLabel label = probe.demand().label();
        String type = Values.choice(TrafficType.class).print(label.trafficType());
        return label.atscClass() == null ? type : type + " class " + label.atscClass();
    }

    private static String milliseconds(double nanos) {
        return String.format(Locale.ROOT, "%.2f", nanos / NANOS_IN_A_MILLISECOND);
    }

    private void print(String line) {
        out.println(line);
        out.flush();
    }
}
