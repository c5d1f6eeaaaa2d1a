package dev.signalbox.web.http;

import static io.netty.handler.codec.http.HttpResponseStatus.BAD_REQUEST;
import static io.netty.handler.codec.http.HttpResponseStatus.INTERNAL_SERVER_ERROR;
import static io.netty.handler.codec.http.HttpResponseStatus.METHOD_NOT_ALLOWED;
import static io.netty.handler.codec.http.HttpResponseStatus.MISDIRECTED_REQUEST;
import static io.netty.handler.codec.http.HttpResponseStatus.REQUEST_HEADER_FIELDS_TOO_LARGE;
import static io.netty.handler.codec.http.HttpResponseStatus.REQUEST_URI_TOO_LONG;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Guards and answers a connection's one request. */
final class Exchange extends SimpleChannelInboundHandler<HttpObject> {
    /** Trusted Types makes the browser itself refuse to turn a string into markup. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'";

    private static final Logger LOG = LogManager.getLogger();
    private static final AtomicBoolean DEFECT_LOGGED = new AtomicBoolean();

    private final Site site;
    private final Hosts hosts;
    private boolean answered;

    Exchange(Site site, Hosts hosts) {
        this.site = site;
        this.hosts = hosts;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject message) {
        if (!answered && message instanceof HttpRequest request) {
            answered = true;
            context.channel().config().setAutoRead(false);
            context.writeAndFlush(response(answer(request), request.method().equals(HttpMethod.HEAD)))
                    .addListener(ChannelFutureListener.CLOSE);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        LOG.debug("a connection to the status page failed: {}", cause.toString());
        context.close();
    }

    private Reply answer(HttpRequest request) {
        if (request.decoderResult().isFailure()) {
            return unreadable(request.decoderResult().cause());
        }
        List<String> host = request.headers().getAll(HttpHeaderNames.HOST);
        if (host.size() != 1) {
            return Reply.refusal(BAD_REQUEST, "a request needs one Host header");
        }
        if (!hosts.allow(host.get(0))) {
            return Reply.refusal(MISDIRECTED_REQUEST, "use the IP address, or add this name to [web] host-names");
        }
        if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            return Reply.refusal(METHOD_NOT_ALLOWED, "the status page is read-only");
        }
        try {
            return site.get(Request.of(request.uri()));
        } catch (BadRequest bad) {
            return Reply.refusal(BAD_REQUEST, String.valueOf(bad.getMessage()));
        } catch (RuntimeException defect) {
            // A page asks again every second.
            Level level = DEFECT_LOGGED.getAndSet(true) ? Level.DEBUG : Level.ERROR;
            LOG.log(level, "the status page could not answer; any more go to the debug log", defect);
            return Reply.refusal(INTERNAL_SERVER_ERROR, "the agent's log says what went wrong");
        }
    }

    private static Reply unreadable(Throwable cause) {
        if (cause instanceof TooLongHttpLineException) {
            return Reply.refusal(REQUEST_URI_TOO_LONG, "the address is too long");
        }
        return cause instanceof TooLongHttpHeaderException
                ? Reply.refusal(REQUEST_HEADER_FIELDS_TOO_LARGE, "the headers are too long")
                : Reply.refusal(BAD_REQUEST, "this is not HTTP");
    }

    private static FullHttpResponse response(Reply reply, boolean headersOnly) {
        var response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1,
                reply.status(),
                headersOnly
                        ? Unpooled.EMPTY_BUFFER
                        : Unpooled.wrappedBuffer(reply.body().toArray()));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, reply.contentType())
                .setInt(HttpHeaderNames.CONTENT_LENGTH, reply.body().length())
                .set(HttpHeaderNames.CONNECTION, "close")
                .set(HttpHeaderNames.ALLOW, "GET, HEAD")
                .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
                .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, POLICY)
                .set("x-content-type-options", "nosniff")
                .set("cross-origin-resource-policy", "same-origin")
                .set("referrer-policy", "no-referrer");
        return response;
    }
}
