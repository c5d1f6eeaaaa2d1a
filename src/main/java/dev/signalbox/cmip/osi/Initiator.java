package dev.signalbox.cmip.osi;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import dev.signalbox.wire.WireReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The calling end of an association, over blocking streams. An agent's refusal or abort is an IOException. */
public final class Initiator {
    private static final int MAX_MESSAGE_LENGTH = 16 * 1024 * 1024;
    private static final int MAX_VALUES = 1_000_000;
    private static final int ACSE_CONTEXT = 1;
    private static final int CMIP_CONTEXT = 3;
    private static final int TPDU_SIZE_CODE = 11;

    private final InputStream in;
    private final OutputStream out;
    private final Tpkt frames = new Tpkt();
    private final Queue<ContextValue> received = new ArrayDeque<>();
    private WireReader unread = new WireReader(Octets.EMPTY);
    private Segmenter segmenter = new Segmenter(1 << TPDU_SIZE_CODE);

    public Initiator(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** Connects every layer, and gives the agent's CMIP user information. */
    public Ber associate(@Nullable Octets password, @Nullable Ber callingTitle, Ber information)
            throws IOException, MalformedPdu {
        out.write(Tpkt.frame(new Tpdu.Connect(true, 0, 1, true, TPDU_SIZE_CODE, Octets.EMPTY, Octets.EMPTY)));
        if (!(nextTpdu() instanceof Tpdu.Connect cc) || cc.request()) {
            throw new IOException("the transport connection was refused");
        }
        segmenter = new Segmenter(Math.min(cc.size(), 1 << TPDU_SIZE_CODE));
        var aarq = new Acse.Request(
                true,
                Acse.SYSTEMS_MANAGEMENT,
                callingTitle,
                password == null ? null : Acse.PASSWORD_MECHANISM,
                password,
                List.of(new ContextValue(CMIP_CONTEXT, information)));
        var cp = new Presentation.Connect(
                true,
                null,
                List.of(
                        new Presentation.Context(ACSE_CONTEXT, Presentation.ACSE, true),
                        new Presentation.Context(CMIP_CONTEXT, Presentation.CMIP, true)),
                List.of(new ContextValue(ACSE_CONTEXT, aarq.encode())));
        send(new Spdu.Connect(true, true, Octets.EMPTY, cp.encode()));
        Acse.Response aare = response(nextSpdu());
        if (aare.outcome() != Acse.Outcome.ACCEPTED) {
            throw new IOException(
                    "the association was refused: " + aare.outcome().meaning());
        }
        return aare.userInformation().stream()
                .filter(value -> value.context() == CMIP_CONTEXT)
                .map(ContextValue::value)
                .findFirst()
                .orElse(Ber.sequence());
    }

    public void send(Ber apdu) throws IOException {
        send(new Spdu.Data(Presentation.data(CMIP_CONTEXT, apdu)));
    }

    /** The next ROSE APDU. After a time-out it can be called again. */
    public Ber receive() throws IOException, MalformedPdu {
        while (received.isEmpty()) {
            if (!(nextSpdu() instanceof Spdu.Data data)) {
                throw new IOException("the agent ended the association");
            }
            received.addAll(Presentation.values(Ber.decode(data.userData(), MAX_VALUES)));
        }
        return received.remove().value();
    }

    /** Asks for an orderly end and waits for it, dropping whatever comes first. */
    public void release() throws IOException, MalformedPdu {
        send(new Spdu.Finish(Presentation.data(ACSE_CONTEXT, Acse.RELEASE_REQUEST)));
        Spdu answer = nextSpdu();
        while (answer instanceof Spdu.Data) {
            answer = nextSpdu();
        }
    }

    private static Acse.Response response(Spdu answer) throws IOException, MalformedPdu {
        Octets ppdu = Octets.EMPTY;
        if (answer instanceof Spdu.Accept accept) {
            ppdu = accept.userData();
        } else if (answer instanceof Spdu.Refuse refuse) {
            ppdu = refuse.userData();
        }
        List<ContextValue> values = ppdu.isEmpty() ? List.of() : Presentation.valuesInAnswer(ppdu);
        if (values.isEmpty()) {
            throw new IOException("the connection was refused by the session or presentation layer");
        }
        return Acse.Response.decode(values.get(0).value());
    }

    private void send(Spdu spdu) throws IOException {
        out.write(segmenter.frame(spdu));
    }

    private Spdu nextSpdu() throws IOException, MalformedPdu {
        Spdu spdu = null;
        while (spdu == null) {
            if (!(nextTpdu() instanceof Tpdu.Data piece)) {
                throw new IOException("the agent ended the transport connection");
            }
            spdu = segmenter.reassemble(piece, MAX_MESSAGE_LENGTH);
        }
        return spdu;
    }

    private Tpdu nextTpdu() throws IOException, MalformedPdu {
        Octets tpdu = frames.next(unread);
        while (tpdu == null) {
            byte[] buffer = new byte[16 * 1024];
            int length = in.read(buffer);
            if (length < 0) {
                throw new EOFException("the agent closed the connection");
            }
            unread = new WireReader(Arrays.copyOf(buffer, length));
            tpdu = frames.next(unread);
        }
        return Tpdu.decode(tpdu);
    }
}
