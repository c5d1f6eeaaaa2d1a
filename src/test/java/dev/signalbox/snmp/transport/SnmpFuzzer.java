package dev.signalbox.snmp.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.SnmpConfig;
import dev.signalbox.log.SparingLog;
import dev.signalbox.manage.Audit;
import dev.signalbox.manage.Changes;
import dev.signalbox.manage.Interfaces;
import dev.signalbox.manage.Requester;
import dev.signalbox.snmp.LocalAgent;
import dev.signalbox.snmp.Packets;
import dev.signalbox.snmp.access.Policy;
import dev.signalbox.snmp.access.VacmMib;
import dev.signalbox.snmp.message.Dispatcher;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.snmp.message.Statistics;
import dev.signalbox.snmp.mib.standard.SystemMib;
import dev.signalbox.snmp.request.Gatekeeper;
import dev.signalbox.snmp.request.Responder;
import dev.signalbox.snmp.request.Sets;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.target.Targets;
import dev.signalbox.snmp.usm.Users;
import dev.signalbox.snmp.usm.UsmMib;
import dev.signalbox.store.Store;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Configs;
import dev.signalbox.testing.Scratch;
import dev.signalbox.time.Clock;
import dev.signalbox.wire.MalformedPdu;
import dev.signalbox.wire.Octets;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.mp.MPv3;

/**
 * Feeds a stream to the TCP framing, and each message through SNMP4J to the read path and the checks of a SET. Whatever
 * is answered must be well-formed BER within the size limit.
 */
public final class SnmpFuzzer {
    private static final int MAX_MESSAGE_SIZE = 1472;
    private static final Endpoint SENDER = Endpoint.TYPE.parse("tcp:127.0.0.1:1");
    private static final AtomicReference<RuntimeException> DEFECT = new AtomicReference<>();
    private static final Dispatcher DISPATCHER = dispatcher();

    private SnmpFuzzer() {}

    /** Jazzer calls this first, so that building the agent is not timed as an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        var channel = new EmbeddedChannel();
        channel.pipeline().addLast(new Connection(channel, SENDER, DISPATCHER));
        channel.writeInbound(Unpooled.wrappedBuffer(input));
        for (ByteBuf answer = channel.readOutbound(); answer != null; answer = channel.readOutbound()) {
            check(ByteBufUtil.getBytes(answer));
        }
        channel.finishAndReleaseAll();
        RuntimeException defect = DEFECT.getAndSet(null);
        if (defect != null) {
            throw defect;
        }
    }

    private static void check(byte[] answer) {
        assertThat(answer.length).isLessThanOrEqualTo(MAX_MESSAGE_SIZE);
        try {
            assertThat(Connection.sizeOfFirst(Unpooled.wrappedBuffer(answer))).isEqualTo(answer.length);
            if (MessageDispatcherImpl.getSnmpVersion(new BERInputStream(ByteBuffer.wrap(answer)))
                            .getValue()
                    != MPv3.ID) {
                assertThat(Packets.decode(ByteBuffer.wrap(answer)).getErrorStatus())
                        .isNotEqualTo(PDU.genErr);
            }
        } catch (IOException | MalformedPdu malformed) {
            throw new AssertionError(malformed);
        }
    }

    /** The agent's request path, on the calling thread. */
    private static Dispatcher dispatcher() {
        Dispatcher.prepareLibrary();
        SnmpConfig config;
        try {
            config = Configs.read(
                            Agent.basics("fuzzed", 1) + LocalAgent.ADMIN
                                    + "[receiver r]\naddress = 127.0.0.1:2\nuser = admin",
                            Map.of())
                    .snmp();
        } catch (InvalidConfig impossible) {
            throw new IllegalStateException(impossible);
        }
        Clock clock = () -> 0;
        var engine = new EngineIdentity(Octets.utf8("fuzzed"), 1, clock);
        var mibs = new Mibs();
        var statistics = new Statistics();
        var policy = new Policy(config);
        Store store = Store.open(Scratch.folder("fuzzed"));
        var users = new Users(store, engine.id(), config);
        UsmMib.declare(mibs, users);
        new Targets(store, config).declare(mibs);
        new VacmMib(mibs).show(config, users.view().rows());
        new SystemMib(mibs, store, "fuzzed", config.settings(), clock, new Interfaces(store, clock)).start();
        var gatekeeper =
                new Gatekeeper(() -> policy, users, statistics, new SparingLog(SnmpFuzzer.class, clock), () -> {});
        var sets =
                new Sets(new Changes(store, Runnable::run, new Unaudited()), Runnable::run, Runnable::run, statistics);
        var responder = new Responder(mibs.tree(), engine, gatekeeper, sets, statistics, () -> MAX_MESSAGE_SIZE);
        return new Dispatcher(engine, users, statistics, gatekeeper, request -> {
            try {
                responder.accept(request);
            } catch (RuntimeException defect) {
                DEFECT.set(defect);
            }
        });
    }

    private static final class Unaudited implements Audit {
        @Override
        public void accepted(Requester who, String what) {}

        @Override
        public void refused(Requester who, String what, String why) {}
    }
}
