package dev.signalbox.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

class HelpTest {
    private static final Pattern EXAMPLE = Pattern.compile("^  signalbox (.*?)(?: {2}.*| [&#].*)?$");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final CommandLine ROOT = Signalbox.commandLine();

    @Test
    void everyCommandSaysWhatItDoesAndNotWhatTheProgramIs() {
        assertThat(below(ROOT).map(HelpTest::usage)).isNotEmpty().allSatisfy(usage -> {
            assertThat(usage.header()).isNotEmpty();
            assertThat(usage.description()).doesNotContain(usage(ROOT).description());
        });
    }

    @Test
    void everyExampleParses() {
        List<String> examples = below(ROOT)
                .flatMap(command -> Stream.of(usage(command).footer()))
                .flatMap(line -> EXAMPLE.matcher(line).results())
                .map(example -> example.group(1))
                .toList();

        assertThat(examples)
                .hasSizeGreaterThan(20)
                .allSatisfy(example ->
                        assertThatCode(() -> ROOT.parseArgs(words(example))).doesNotThrowAnyException());
    }

    @Test
    void manPageGivesEachSynopsisAndTheSnmpOptionsOnce() {
        assertThat(ManPage.of(ROOT))
                .contains(".SS signalbox link fail NODE LINK\n", ".SS signalbox run [PATH...]\n")
                .containsOnlyOnce("SIGNALBOX_COMMUNITY");
    }

    private static Stream<CommandLine> below(CommandLine parent) {
        return parent.getSubcommands().values().stream()
                .flatMap(command -> Stream.concat(Stream.of(command), below(command)));
    }

    private static UsageMessageSpec usage(CommandLine command) {
        return command.getCommandSpec().usageMessage();
    }

    private static String[] words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
    }
}
