package dev.signalbox.web.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.LocRibKey;
import dev.signalbox.view.View;
import dev.signalbox.web.http.BadRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
    private static final Endpoint FIRST = new Endpoint(10, 0, 100);

    private record Call(Endpoint endpoint, ServiceCategory category) implements CallStatus {
        @Override
        public ConnectionKind kind() {
            return ConnectionKind.SOFT_CHANNEL;
        }

        @Override
        public boolean isCallingSide() {
            return true;
        }

        @Override
        public long since() {
            return 0;
        }
    }

    /** Every other one is CBR, starting with the first. */
    static NavigableMap<Endpoint, CallStatus> calls(int count) {
        var calls = new TreeMap<Endpoint, CallStatus>();
        for (int i = 0; i < count; i++) {
            calls.put(
                    FIRST.plus(i), new Call(FIRST.plus(i), i % 2 == 0 ? ServiceCategory.CBR : ServiceCategory.RT_VBR));
        }
        return calls;
    }

    static Source<?, ?> source(String node, NavigableMap<Endpoint, CallStatus> calls) {
        return CallLine.source(node, View.of(calls));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void pagesOfAnySizeMeetEveryRowOnceAcrossNodes(int limit) throws BadRequest {
        var listing = new Listing(List.of(source("a", calls(3)), source("b", calls(0)), source("c", calls(2))));

        List<String> met = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Listing.Page page = listing.page("", cursor, limit);
            assertThat(page.rows()).hasSizeBetween(1, limit);
            met.addAll(names(page));
            cursor = page.next();
        }

        assertThat(met).containsExactly("a 10:0/100", "a 10:0/101", "a 10:0/102", "c 10:0/100", "c 10:0/101");
    }

    @Test
    void callsThatEndBetweenPagesShiftNothing() throws BadRequest {
        NavigableMap<Endpoint, CallStatus> calls = calls(5);
        var listing = new Listing(List.of(source("a", calls)));
        String cursor = listing.page("", "", 2).next();

        calls.remove(FIRST);
        calls.remove(FIRST.plus(2));

        assertThat(names(listing.page("", cursor, 2))).containsExactly("a 10:0/103", "a 10:0/104");
    }

    @ParameterizedTest
    @CsvSource({"CBR, 2", "rt-vbr, 2", "cbr 0/102, 1", "'  0/103   PARIS ', 1", "paris1, 4", "cbr 0/101, 0", ".*, 0"})
    void everyWordOfASearchMustOccurWhateverItsCaseOrDots(String query, int found) throws BadRequest {
        var listing = new Listing(List.of(source("Paris.1", calls(4))));

        assertThat(listing.page(query, "", 10).rows()).hasSize(found);
    }

    @Test
    void aLongSearchPausesAndGoesOnFromWhereItWas() throws BadRequest {
        var listing = new Listing(List.of(source("a", calls(Listing.MAX_EXAMINED + 1))));
        Endpoint last = FIRST.plus(Listing.MAX_EXAMINED);

        Listing.Page first = listing.page(last.toString(), "", 10);
        Listing.Page second = listing.page(last.toString(), first.next(), 10);

        assertThat(first.rows()).isEmpty();
        assertThat(names(second)).containsExactly("a " + last);
        assertThat(second.next()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "0_", "1_10_0_100", "0_10_0", "0_10_0_x", "0_10_0_99999999999", "-1_1_1_1"})
    void aCursorThatWasNeverGivenIsRefused(String cursor) {
        var listing = new Listing(List.of(source("a", calls(1))));

        assertThatThrownBy(() -> listing.page("", cursor, 1)).isInstanceOf(BadRequest.class);
    }

    @Test
    void anOverlongSearchIsRefused() {
        assertThatThrownBy(() -> new Search("a ".repeat(Search.MAX_WORDS + 1))).hasMessageContaining("8 words");
        assertThatThrownBy(() -> new Search("a".repeat(Search.MAX_LENGTH + 1))).hasMessageContaining("200 characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "47.0027.81", "47.0020/20"})
    void aRoutesKeySurvivesACursor(String prefix) {
        var key = new LocRibKey(2, Prefix.parse(prefix), 3);

        assertThat(Keys.ROUTE.parse(Keys.ROUTE.print(key))).isEqualTo(key);
    }

    private static List<String> names(Listing.Page page) {
        return page.rows().stream()
                .map(CallLine.class::cast)
                .map(call -> call.node() + " " + call.endpoint())
                .toList();
    }
}
