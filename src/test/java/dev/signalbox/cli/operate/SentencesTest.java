package dev.signalbox.cli.operate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SentencesTest {
    private static final Pattern NOTIFICATION = Pattern.compile("(?m)^(\\w+) NOTIFICATION-TYPE");

    @Test
    void watchHasWordsForEveryNotificationOfOurModules() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of("mibs"))) {
            List<String> declared = modules.flatMap(
                            module -> NOTIFICATION.matcher(Scratch.read(module)).results())
                    .map(found -> found.group(1))
                    .toList();

            assertThat(declared).isNotEmpty().isSubsetOf(Wording.SENTENCES.keySet());
        }
    }
}
