package dev.signalbox.web.status;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.manage.wording.Statement;
import dev.signalbox.web.status.Journal.Event;
import dev.signalbox.web.status.Journal.Topic;
import org.junit.jupiter.api.Test;

class JournalTest {
    private final Journal journal = new Journal();

    @Test
    void aReaderGetsWhatItHasNotSeenInOrder() {
        add(Topic.IDRP, "first");
        add(Topic.AIRCRAFT, "second");
        add(Topic.ATM, "third");

        assertThat(journal.after(1).events()).extracting(Event::text).containsExactly("second", "third");
        assertThat(journal.after(3).events()).isEmpty();
    }

    @Test
    void aBusyTopicDropsItsOwnOldestAndNoOthers() {
        add(Topic.ATM, "link down");
        for (int i = 1; i <= 1000; i++) {
            add(Topic.AIRCRAFT, "join " + i);
        }

        assertThat(journal.after(0).events())
                .extracting(Event::text)
                .hasSize(Journal.KEPT_A_TOPIC + 1)
                .startsWith("link down", "join 801")
                .endsWith("join 1000");
    }

    private void add(Topic topic, String text) {
        journal.add("a", topic, () -> new Statement(Statement.Tone.NEUTRAL, text));
    }
}
