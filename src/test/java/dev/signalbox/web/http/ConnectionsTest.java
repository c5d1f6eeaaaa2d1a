package dev.signalbox.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.ManualClock;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ConnectionsTest {
    public record Echo(String q, List<DayOfWeek> days, Long limit, Echo nothing) {}

    private final ManualClock clock = new ManualClock();
    private final List<String> asked = new ArrayList<>();
    private final Connections connections = new Connections(this::echo, Set.of("noc.example"), clock);

    @Test
    void anAnswerIsJsonInWhichMarkupIsEscapedUnderAStrictPolicy() {
        assertThat(ask("GET /?q=%3Cb%3E%22%5C%0A%C3%A9&limit=7", "localhost"))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'", "require-trusted-types-for 'script'", "nosniff")
                .doesNotContain("unsafe", "access-control")
                .endsWith("{\"q\":\"\\u003cb\\u003e\\u0022\\u005c\\u000a\\u00e9\","
                        + "\"days\":[\"monday\",\"friday\"],\"limit\":7,\"nothing\":null}");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, 200",
        "LOCALHOST:8161, 200",
        "127.0.0.1:8161, 200",
        "192.0.2.1, 200",
        "[::1]:8161, 200",
        "NOC.example:443, 200",
        "other.example, 421",
        "localhost.other.example, 421",
        "127.0.0.1.other.example:8161, 421",
        "localhost:8161@other.example, 421",
        "[beef], 421",
        "'', 421"
    })
    void onlyAddressesLocalhostAndListedNamesAreServed(String host, int status) {
        assertThat(ask("GET /", host)).startsWith("HTTP/1.1 " + status);
        assertThat(asked).hasSize(status == 200 ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE", "PATCH", "OPTIONS", "TRACE"})
    void nothingButReadingIsOffered(String method) {
        assertThat(ask(method + " /", "localhost")).startsWith("HTTP/1.1 405").contains("allow: GET, HEAD");
        assertThat(asked).isEmpty();
    }

    @Test
    void headGivesTheHeadersOfGet() {
        assertThat(ask("GET /", "localhost")).startsWith(ask("HEAD /", "localhost"));
        assertThat(ask("HEAD /", "localhost")).endsWith("\r\n\r\n");
    }

    @Test
    void badRequestsAreToldWhatIsWrong() {
        assertThat(ask("GET /?limit=10", "localhost")).contains(" 400 ").endsWith("from 1 to 9\n");
        assertThat(ask("GET /?q=%zz", "localhost")).contains(" 400 ", "bad percent escape");
        assertThat(send("GET / HTTP/1.0\r\n\r\n")).contains(" 400 ", "one Host");
        assertThat(ask("GET /", "localhost\r\nHost: localhost")).contains(" 400 ");
        assertThat(send("hello\r\n\r\n")).contains(" 400 ", "not HTTP");
        assertThat(ask("GET /" + "a".repeat(Connections.MAX_REQUEST_LINE), "localhost"))
                .contains(" 414 ");
        assertThat(ask("GET /", "localhost\r\nCookie: " + "a".repeat(Connections.MAX_HEADERS)))
                .contains(" 431 ");
    }

    @Test
    void aDefectIsNotShownToTheClient() {
        assertThat(ask("GET /defect", "localhost")).contains(" 500 ").doesNotContain("innards");
    }

    @Test
    void aConnectionCannotPileUpRequests() {
        send("GET /one HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(50));

        assertThat(asked).containsExactly("/one");
    }

    @Test
    void aClientThatTricklesIsCutOffAllTheSame() {
        var channel = new EmbeddedChannel(connections);
        clock.advance(Connections.LIFETIME.minusSeconds(1));
        channel.writeInbound(Unpooled.copiedBuffer("GET / HTTP/1.1\r\n", StandardCharsets.US_ASCII));
        assertThat(channel.isOpen()).isTrue();

        clock.advance(Duration.ofSeconds(1));

        assertThat(channel.isOpen()).isFalse();
    }

    @Test
    void idleConnectionsGiveWayToNewOnes() {
        List<EmbeddedChannel> idle = Stream.generate(() -> new EmbeddedChannel(connections))
                .limit(Connections.MAX_OPEN + 10)
                .toList();

        assertThat(idle.stream().filter(EmbeddedChannel::isOpen)).isEqualTo(idle.subList(10, idle.size()));
        assertThat(ask("GET /", "localhost")).startsWith("HTTP/1.1 200");
    }

    private Reply echo(Request request) throws BadRequest {
        asked.add(request.path());
        if (request.path().equals("/defect")) {
            throw new IllegalStateException("innards");
        }
        return Reply.json(new Echo(
                request.text("q"),
                List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                request.number("limit", 1, 9, 5),
                null));
    }

    private String ask(String line, String host) {
        return send(line + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n");
    }

    private String send(String request) {
        var channel = new EmbeddedChannel(connections);
        channel.writeInbound(Unpooled.copiedBuffer(request, StandardCharsets.ISO_8859_1));
        var answer = new StringBuilder();
        channel.outboundMessages().forEach(part -> answer.append(((ByteBuf) part).toString(StandardCharsets.UTF_8)));
        assertThat(channel.isOpen()).isFalse();
        channel.releaseOutbound();
        return answer.toString();
    }
}
