package dev.signalbox.cmip.manager;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.osi.Initiator;
import dev.signalbox.cmip.protocol.CmipError;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.protocol.FunctionalUnit;
import dev.signalbox.cmip.protocol.Operation;
import dev.signalbox.cmip.protocol.Reply;
import dev.signalbox.cmip.protocol.Request;
import dev.signalbox.cmip.protocol.Rose;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One association with an agent, used by one thread for one operation at a time. Any failure is an IOException. */
public final class Manager implements AutoCloseable {
    private static final int MAX_EARLY_EVENTS = 10_000;

    private final Socket socket;
    private final Initiator initiator;
    private final Duration timeout;
    private final Queue<EventReport> events = new ArrayDeque<>();
    private long lastInvokeId;
    private boolean usable;

    private Manager(Socket socket, Duration timeout) throws IOException {
        this.socket = socket;
        this.timeout = timeout;
        initiator = new Initiator(socket.getInputStream(), socket.getOutputStream());
    }

    /**
     * @param title the AE title to call from, to which discriminators can address their reports
     * @param timeout for connecting, and for each reply
     */
    public static Manager connect(
            InetSocketAddress agent, @Nullable Octets password, @Nullable Ber title, Duration timeout)
            throws IOException {
        var socket = new Socket();
        try {
            socket.connect(agent, (int) timeout.toMillis());
            socket.setSoTimeout((int) timeout.toMillis());
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            var manager = new Manager(socket, timeout);
            Ber offer = FunctionalUnit.userInformation(EnumSet.allOf(FunctionalUnit.class));
            FunctionalUnit.agree(manager.initiator.associate(password, title, offer));
            manager.usable = true;
            return manager;
        } catch (MalformedPdu e) {
            socket.close();
            throw unreadable(e);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Gives every reply, errors included. */
    public List<Reply> perform(Request request) throws IOException {
        List<Reply> replies = new ArrayList<>();
        perform(request, Long.MAX_VALUE, replies::add);
        return replies;
    }

    /** Hands over each reply as it comes. After {@code limit} of them the rest are dropped, and a get is cancelled. */
    public void perform(Request request, long limit, Consumer<Reply> reader) throws IOException {
        long id = ++lastInvokeId;
        usable = false;
        socket.setSoTimeout((int) timeout.toMillis());
        initiator.send(new Rose.Invoke(id, request.operation(), request.encode()).encode());
        try {
            awaitEnd(id, request.operation(), limit, reader);
        } catch (MalformedPdu e) {
            throw unreadable(e);
        }
        usable = true;
    }

    /** Waits as long as it takes, and confirms the report if the agent asks. */
    public EventReport nextEvent() throws IOException {
        usable = false;
        socket.setSoTimeout(0);
        try {
            while (events.isEmpty()) {
                receive();
            }
        } catch (MalformedPdu e) {
            throw unreadable(e);
        }
        usable = true;
        return events.remove();
    }

    /** Releases the association, unless it has already failed. */
    @Override
    public void close() throws IOException {
        try (socket) {
            if (usable) {
                socket.setSoTimeout((int) timeout.toMillis());
                initiator.release();
            }
        } catch (MalformedPdu e) {
            throw unreadable(e);
        }
    }

    private void awaitEnd(long id, Operation operation, long limit, Consumer<Reply> reader)
            throws IOException, MalformedPdu {
        long wanted = limit;
        while (true) {
            Rose apdu = receive();
            if (apdu instanceof Rose.Invoke linked && Objects.equals(linked.linkedId(), id)) {
                if (wanted > 0 && linked.argument() != null) {
                    reader.accept(Reply.ofLinked(linked.argument()));
                }
                if (--wanted == 0 && operation == Operation.GET) {
                    cancel(id);
                }
            } else if (apdu instanceof Rose.Result result && result.id() == id) {
                // Some agents end linked replies with an empty sequence.
                if (wanted > 0
                        && result.value() != null
                        && !result.value().members().isEmpty()) {
                    reader.accept(Reply.ofResult(operation, result.value()));
                }
                return;
            } else if (apdu instanceof Rose.Failure failure && failure.id() == id) {
                if (wanted > 0) {
                    reader.accept(Reply.ofError(CmipError.of(failure.error()), failure.parameter()));
                }
                return;
            } else if (apdu instanceof Rose.Reject reject && (reject.id() == null || reject.id() == id)) {
                String problem =
                        reject.problem().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                throw new IOException("the agent rejected the request: " + problem);
            }
        }
    }

    /** The cancel's own answer is of no use, and is passed over whenever it comes. */
    private void cancel(long id) throws IOException {
        initiator.send(new Rose.Invoke(++lastInvokeId, Operation.CANCEL_GET, Ber.integer(id)).encode());
    }

    /** The next APDU. If it is an event report, it is also kept for {@link #nextEvent}. */
    private Rose receive() throws IOException, MalformedPdu {
        Rose apdu = Rose.decode(initiator.receive());
        if (apdu instanceof Rose.Invoke invoke && invoke.argument() != null) {
            boolean confirmed = invoke.operation() == Operation.CONFIRMED_EVENT_REPORT.code();
            if (confirmed || invoke.operation() == Operation.EVENT_REPORT.code()) {
                if (events.size() >= MAX_EARLY_EVENTS) {
                    throw new IOException("more than " + MAX_EARLY_EVENTS + " event reports are waiting to be read");
                }
                events.add(EventReport.decode(invoke.argument()));
            }
            if (confirmed) {
                initiator.send(Rose.Result.empty(invoke.id()).encode());
            }
        }
        return apdu;
    }

    private static IOException unreadable(MalformedPdu cause) {
        return new IOException("the answer is not CMIP over RFC 1006: " + cause.getMessage(), cause);
    }
}
