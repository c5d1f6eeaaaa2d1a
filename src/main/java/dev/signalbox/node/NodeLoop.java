package dev.signalbox.node;

import dev.signalbox.manage.StartupFailure;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import io.netty.bootstrap.AbstractBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.FastThreadLocalThread;
import io.netty.util.concurrent.ScheduledFuture;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;

/** The one thread that writes a node's engine state. It serves the node's links and runs its timers. */
public final class NodeLoop implements Scheduler, Executor, AutoCloseable {
    private static final Logger LOG = LogManager.getLogger();
    private static final Duration CLOSING_TIME = Duration.ofSeconds(2);

    private final long origin = System.nanoTime();
    private final EventLoopGroup group;
    private final EventLoop loop;

    /** @param name of the thread, which log lines show */
    public NodeLoop(String name) {
        ThreadFactory named = work -> new FastThreadLocalThread(work, name);
        group = new MultiThreadIoEventLoopGroup(1, named, NioIoHandler.newFactory());
        loop = group.next();
    }

    /** For bootstraps, so that a link's handlers run where its engine does. */
    public EventLoop eventLoop() {
        return loop;
    }

    /**
     * Binds a bootstrap and waits for the outcome, so it is not for use on the loop.
     *
     * @param key where the file gives the address, such as "[bis] listen"
     */
    public static Channel bind(AbstractBootstrap<?, ?> bootstrap, InetSocketAddress address, String key)
            throws StartupFailure {
        ChannelFuture bound = bootstrap.bind(address).awaitUninterruptibly();
        if (!bound.isSuccess()) {
            throw StartupFailure.cannotListen(key, address, bound.cause());
        }
        return bound.channel();
    }

    @Override
    public long nanos() {
        return System.nanoTime() - origin;
    }

    @Override
    public Timer schedule(Duration delay, Runnable expiry) {
        var timer = new LoopTimer(nanos() + delay.toNanos(), expiry);
        // Never 0: Netty would run a task that reschedules itself again and again without looking at the sockets.
        timer.scheduled = loop.schedule(timer, Math.max(1, delay.toNanos()), TimeUnit.NANOSECONDS);
        return timer;
    }

    @Override
    public void execute(Runnable work) {
        loop.execute(work);
    }

    /** Runs the work on the loop, and returns when it is done. */
    public void await(Runnable work) {
        if (loop.inEventLoop()) {
            work.run();
        } else {
            CompletableFuture.runAsync(work, loop).join();
        }
    }

    @Override
    public void close() {
        group.shutdownGracefully(0, CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS)
                .awaitUninterruptibly(CLOSING_TIME.toMillis());
    }

    private final class LoopTimer implements Timer, Runnable {
        private final long due;
        private volatile @Nullable Runnable expiry;
        private @Nullable ScheduledFuture<?> scheduled;

        LoopTimer(long due, Runnable expiry) {
            this.due = due;
            this.expiry = expiry;
        }

        @Override
        public void run() {
            Runnable work = expiry;
            expiry = null;
            scheduled = null;
            try {
                if (work != null) {
                    work.run();
                }
            } catch (RuntimeException defect) {
                // Netty would keep it in a future that nobody reads.
                LOG.error("a timer failed", defect);
            }
        }

        @Override
        public void cancel() {
            expiry = null;
            if (scheduled != null) {
                scheduled.cancel(false);
                scheduled = null;
            }
        }

        @Override
        public boolean isRunning() {
            return expiry != null;
        }

        @Override
        public Duration remaining() {
            return isRunning() ? Duration.ofNanos(Math.max(0, due - nanos())) : Duration.ZERO;
        }
    }
}
