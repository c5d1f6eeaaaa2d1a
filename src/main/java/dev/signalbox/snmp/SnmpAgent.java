package dev.signalbox.snmp;

import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.log.SparingLog;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.Transaction;
import dev.signalbox.snmp.access.Policy;
import dev.signalbox.snmp.access.VacmMib;
import dev.signalbox.snmp.message.Dispatcher;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.snmp.message.Statistic;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.mib.standard.EngineMibs;
import dev.signalbox.snmp.mib.standard.IfMib;
import dev.signalbox.snmp.mib.standard.SystemMib;
import dev.signalbox.snmp.notify.Notifier;
import dev.signalbox.snmp.notify.Originator;
import dev.signalbox.snmp.request.Gatekeeper;
import dev.signalbox.snmp.request.Responder;
import dev.signalbox.snmp.request.Sets;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.target.Targets;
import dev.signalbox.snmp.transport.Inbound;
import dev.signalbox.snmp.transport.Listeners;
import dev.signalbox.snmp.transport.Tls;
import dev.signalbox.snmp.usm.Boot;
import dev.signalbox.snmp.usm.Users;
import dev.signalbox.snmp.usm.UsmMib;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.time.Scheduler;
import io.netty.channel.IoEventLoop;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * One node's SNMP engine and applications. Reads and notifications run on a loop of the agent's own, so that polling
 * never delays the node's engines; SETs run on a third thread.
 */
public final class SnmpAgent implements AutoCloseable {
    /** What the agent takes from its node. */
    public record Host(String name, Clock upTime, Store store, Changes changes, Interfaces interfaces, Mibs mibs) {}

    private static final Duration CLOSING_TIME = Duration.ofSeconds(5);

    private final Mibs mibs;
    private final IoEventLoop loop;
    private final ExecutorService setThread;
    private final Statistics statistics = new Statistics();
    private final AtomicBoolean refreshPending = new AtomicBoolean();
    private final EngineIdentity engine;
    private final Users users;
    private final Targets targets;
    private final SystemMib system;
    private final VacmMib vacm;
    private final Gatekeeper gatekeeper;
    private final Sets sets;
    private final Notifier notifier;
    private final Listeners listeners;
    private volatile Policy policy;
    private volatile Inbound inbound = (from, message) -> {};
    private @Nullable Tls tls;

    /** @param timers runs on {@code loop} */
    public SnmpAgent(Host host, SnmpConfig config, IoEventLoop loop, Scheduler timers) {
        Dispatcher.prepareLibrary();
        this.loop = loop;
        mibs = host.mibs;
        policy = new Policy(config);
        setThread = Executors.newSingleThreadExecutor(work -> new Thread(work, host.name + "-set"));
        engine = Boot.next(host.store, config.engineId(), host.upTime);
        users = new Users(host.store, engine.id(), config);
        targets = new Targets(host.store, config);
        sets = new Sets(host.changes, setThread, loop, statistics);
        var log = new SparingLog(SnmpAgent.class, host.upTime);

        system = new SystemMib(mibs, host.store, host.name, config.settings(), host.upTime, host.interfaces);
        IfMib.declare(mibs, host.interfaces);
        EngineMibs.declare(mibs, engine, statistics, this::maxMessageSize, sets::waiting);
        UsmMib.declare(mibs, users);
        vacm = new VacmMib(mibs);
        targets.declare(mibs);
        notifier = new Notifier(new Originator(loop, timers, engine, users, () -> policy, log), host.store, mibs);
        gatekeeper = new Gatekeeper(() -> policy, users, statistics, log, system::authenticationFailed);
        listeners = new Listeners(
                loop,
                (from, message) -> inbound.accept(from, message),
                () -> statistics.count(Statistic.CONNECTIONS_REFUSED));
    }

    public SnmpConfig config() {
        return policy.config();
    }

    public void bind() throws StartupFailure {
        tls = tlsFor(config());
        listeners.bind(config().listen());
    }

    /** Serves all that has been declared by now. */
    public void start() {
        var responder = new Responder(mibs.tree(), engine, gatekeeper, sets, statistics, this::maxMessageSize);
        inbound = new Dispatcher(engine, users, statistics, gatekeeper, responder);
        users.onChange(this::refreshSoon);
        targets.onChange(this::refreshSoon);
        system.start();
        refreshSoon();
        loop.execute(notifier::start);
        listeners.serve(config().listen(), tls);
    }

    public void reload(Transaction transaction, SnmpConfig next) throws Refusal {
        // First, so that the tables never name a receiver that the policy does not know.
        transaction.onCommit(() -> policy = new Policy(next));
        system.reload(transaction, next.settings());
        notifier.reload(transaction, next.settings());
        users.reload(transaction, next);
        targets.reload(transaction, next);
        try {
            Tls nextTls = tlsFor(next);
            listeners.bind(next.listen());
            transaction.onRefusal(listeners::releaseUnwanted);
            transaction.onCommit(() -> {
                refreshSoon();
                listeners.serve(next.listen(), nextTls);
            });
        } catch (StartupFailure failure) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, String.valueOf(failure.getMessage()));
        }
    }

    @Override
    public void close() {
        inbound = (from, message) -> {};
        setThread.shutdown();
        try {
            setThread.awaitTermination(CLOSING_TIME.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        listeners.serve(List.of(), null);
        loop.submit(notifier::close).awaitUninterruptibly(CLOSING_TIME.toMillis());
    }

    private int maxMessageSize() {
        return config().maxMessageSize();
    }

    /** Works out again what follows from the tables. It is queued before the answer to the SET that changed them. */
    private void refreshSoon() {
        if (!refreshPending.getAndSet(true)) {
            loop.execute(() -> {
                refreshPending.set(false);
                vacm.show(config(), users.view().rows());
                notifier.sendTo(targets.destinations(config()));
            });
        }
    }

    private @Nullable Tls tlsFor(SnmpConfig config) throws StartupFailure {
        try {
            return config.tls().isEmpty() ? null : Tls.server(config.tls().get(), gatekeeper::trusts);
        } catch (SSLException failure) {
            throw new StartupFailure("cannot use [snmp] tls-certificate and tls-key: " + failure.getMessage(), failure);
        }
    }
}
