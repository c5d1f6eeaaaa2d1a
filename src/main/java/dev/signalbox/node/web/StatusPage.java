package dev.signalbox.node.web;

import dev.signalbox.config.ini.Values;
import dev.signalbox.config.web.WebConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.NodeLoop;
import dev.signalbox.web.StatusSite;
import dev.signalbox.web.http.Connections;
import dev.signalbox.web.http.Site;
import dev.signalbox.web.status.ShownNode;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The one status page of a process. Every address that a node's [web] gives shows all the nodes. */
public final class StatusPage implements AutoCloseable {
    private static final Logger LOG = LogManager.getLogger();

    private final NodeLoop loop = new NodeLoop("web");
    private final Set<InetSocketAddress> bound = new HashSet<>();
    private final List<WebConfig> sections;
    private final Site site;

    /** Make it before the nodes start, so that it hears their first events. */
    public StatusPage(List<ShownNode> nodes) {
        sections = nodes.stream()
                .flatMap(node -> node.config().get().web().stream())
                .toList();
        site = new StatusSite(nodes);
    }

    public static String url(WebConfig config) {
        return "http://" + Values.ENDPOINT.print(config.listen()) + "/";
    }

    /** Nodes that give the same address share one listener. */
    public void bind(WebConfig config) throws StartupFailure {
        InetSocketAddress address = config.listen();
        if (!bound.add(address)) {
            return;
        }
        Set<String> hostNames = sections.stream()
                .filter(section -> section.listen().equals(address))
                .flatMap(section -> section.hostNames().stream())
                .collect(Collectors.toSet());
        NodeLoop.bind(
                new ServerBootstrap()
                        .group(loop.eventLoop())
                        .channel(NioServerSocketChannel.class)
                        .childHandler(new Connections(site, hostNames, loop)),
                address,
                "[web] listen");
        if (!address.getAddress().isLoopbackAddress()) {
            LOG.warn("the status page has no login, so whoever can reach {} can read it", url(config));
        }
    }

    /** Ending the loop closes its listeners and connections. */
    @Override
    public void close() {
        loop.close();
    }
}
