package dev.signalbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Scratch;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

    @Test
    void everyLinkLeadsToAFileAndAHeading() {
        List<Path> pages = Stream.concat(
                        Stream.of(new File("README.md")),
                        Stream.of(new File("docs").listFiles((folder, name) -> name.endsWith(".md"))))
                .map(File::toPath)
                .toList();

        assertThat(pages)
                .hasSizeGreaterThan(1)
                .allSatisfy(
                        page -> LOCAL_LINK.matcher(Scratch.read(page)).results().forEach(link -> follow(page, link)));
    }

    private static void follow(Path page, MatchResult link) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).exists();
        if (!link.group(2).isEmpty()) {
            assertThat(Scratch.read(target).lines().filter(line -> line.startsWith("#")))
                    .map(heading -> heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
                    .map(anchor -> anchor.toLowerCase(Locale.ROOT))
                    .contains(link.group(2));
        }
    }
}
