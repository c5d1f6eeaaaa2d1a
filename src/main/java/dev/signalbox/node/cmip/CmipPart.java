package dev.signalbox.node.cmip;

import dev.signalbox.cmip.agent.Agent;
import dev.signalbox.cmip.events.Discriminators;
import dev.signalbox.cmip.events.Forwarding;
import dev.signalbox.cmip.model.Tree;
import dev.signalbox.cmip.objects.IdrpConfigClass;
import dev.signalbox.cmip.objects.RouterEvents;
import dev.signalbox.cmip.objects.SystemObjects;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.cmip.CmipConfig;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.node.NodeContext;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.node.Part;
import dev.signalbox.node.capture.Protocol;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.node.idrp.RouterPart;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The node's CMIP agent. It has a loop of its own, so that no manager takes time from the router. */
public final class CmipPart implements Part {
    private static final String LISTEN = "[cmip] listen";

    /** Small, so that a cancelled get ends soon instead of draining from the kernel's buffer. */
    private static final int SEND_BUFFER_OCTETS = 64 * 1024;

    private static final int MAX_LINGERING = 128;

    private final InetSocketAddress address;
    private final Tap tap;
    private final NodeLoop loop;
    private final ExecutorService changer;
    private final Agent agent;
    private final Semaphore lingering = new Semaphore(MAX_LINGERING);
    private final List<Runnable> whenClosing = new ArrayList<>();

    public CmipPart(NodeContext node, CmipConfig config, Optional<RouterPart> router) {
        var discriminators = new Discriminators(new StoredTable<>(
                node.store(), Forwarding.FORMAT, Comparator.naturalOrder(), Discriminators.MAX_STORED, Map.of()));
        Tree tree = router.map(part -> IdrpConfigClass.tree(node.name(), discriminators, part.manager()))
                .orElseGet(() -> SystemObjects.tree(node.name(), discriminators));
        tap = node.tap();
        address = config.listen();
        loop = new NodeLoop(node.name() + "-cmip");
        changer = Executors.newSingleThreadExecutor(work -> new Thread(work, node.name() + "-cmip-changes"));
        agent = new Agent(config, tree, discriminators, node.changes(), new Agent.Threads(loop, loop, changer));
        router.ifPresent(part -> {
            Consumer<IdrpEvent> reporter = RouterEvents.reporter(part.manager().bis(), agent::emit);
            part.manager().news().subscribe(reporter);
            whenClosing.add(() -> part.manager().news().unsubscribe(reporter));
        });
    }

    @Override
    public void bind() throws StartupFailure {
        var bootstrap = new ServerBootstrap()
                .group(loop.eventLoop())
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_REUSEADDR, true)
                .childOption(ChannelOption.TCP_NODELAY, true)
                .childOption(ChannelOption.SO_KEEPALIVE, true)
                .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
                .childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER_OCTETS)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        tap.attach(Protocol.CMIP, channel);
                        channel.pipeline().addLast(new TcpLink(channel, agent, loop, lingering));
                    }
                });
        Channel listener = NodeLoop.bind(bootstrap, address, LISTEN);
        whenClosing.add(listener::close);
    }

    @Override
    public void start() {}

    @Override
    public void reload(Transaction transaction, NodeConfig next) throws Refusal {
        CmipConfig config = next.cmip().orElseThrow();
        if (!config.listen().equals(address)) {
            throw Part.needsRestart(LISTEN);
        }
        transaction.onCommit(() -> loop.execute(() -> agent.reconfigure(config)));
    }

    @Override
    public List<String> listeners() {
        return List.of("CMIP " + Values.ENDPOINT.print(address));
    }

    @Override
    public void close() {
        whenClosing.forEach(Runnable::run);
        loop.await(agent::close);
        changer.shutdown();
        try {
            // A change in hand must end before the store closes.
            changer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        loop.close();
    }
}
