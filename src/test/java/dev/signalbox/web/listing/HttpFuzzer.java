package dev.signalbox.web.listing;

import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.testing.ManualClock;
import dev.signalbox.view.View;
import dev.signalbox.web.http.Connections;
import dev.signalbox.web.http.Reply;
import dev.signalbox.web.http.Site;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/** Any bytes, through the guards to a listing's search and cursors. A server error is a finding. */
public final class HttpFuzzer {
    private static final Listing LISTING = new Listing(List.of(
            ListingTest.source("a", ListingTest.calls(20)),
            new Source<>(View.<LocRibKey, Line>of(new TreeMap<>()), Keys.ROUTE, (key, line) -> line)));
    private static final Site SITE = request ->
            Reply.json(LISTING.page(request.text("q"), request.text("from"), (int) request.number("limit", 1, 9, 5)));

    private HttpFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        var channel = new EmbeddedChannel(new Connections(SITE, Set.of(), new ManualClock()));
        channel.writeInbound(Unpooled.wrappedBuffer(input));
        ByteBuf answer = (ByteBuf) channel.outboundMessages().peek();
        if (answer != null && answer.toString(StandardCharsets.ISO_8859_1).startsWith("HTTP/1.1 5")) {
            throw new AssertionError("the server failed");
        }
        channel.finishAndReleaseAll();
    }
}
