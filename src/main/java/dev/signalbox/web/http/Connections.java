package dev.signalbox.web.http;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpResponseEncoder;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Sets up a listener's connections, all on one thread. Each carries one request and lives for a fixed time at most,
 * so no client can pile up work or answers, however slowly it writes or reads.
 */
public final class Connections extends ChannelInitializer<Channel> {
    static final int MAX_OPEN = 64;
    static final int MAX_REQUEST_LINE = 4096;

    /** A browser sends us the cookies of every other program on localhost. */
    static final int MAX_HEADERS = 32_768;

    static final Duration LIFETIME = Duration.ofSeconds(10);

    private final Site site;
    private final Hosts hosts;
    private final Scheduler scheduler;
    private final Set<Channel> oldestFirst = new LinkedHashSet<>();

    /** @param hostNames in lower case; localhost and IP addresses need not be among them */
    public Connections(Site site, Set<String> hostNames, Scheduler scheduler) {
        this.site = site;
        this.hosts = new Hosts(hostNames);
        this.scheduler = scheduler;
    }

    @Override
    protected void initChannel(Channel channel) {
        // An honest request takes milliseconds, so the oldest connection is the likeliest to be squatting.
        if (oldestFirst.size() >= MAX_OPEN) {
            oldestFirst.iterator().next().close();
        }
        oldestFirst.add(channel);
        Timer deadline = scheduler.schedule(LIFETIME, channel::close);
        channel.closeFuture().addListener(closed -> {
            deadline.cancel();
            oldestFirst.remove(channel);
        });
        var limits = new HttpDecoderConfig()
                .setMaxInitialLineLength(MAX_REQUEST_LINE)
                .setMaxHeaderSize(MAX_HEADERS);
        channel.pipeline()
                .addLast(new HttpRequestDecoder(limits), new HttpResponseEncoder(), new Exchange(site, hosts));
    }
}
