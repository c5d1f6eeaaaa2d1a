package dev.signalbox.atm;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.signalbox.wire.Octets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Splices and damages the fuzzer's seed dialogues, which reaches deep states far sooner than starting from nothing. */
class DamagedDialogueTest {
    @Test
    void noDamageMakesTheSwitchFailOrLeak() throws IOException {
        List<Octets> dialogues = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz/Q2931Fuzzer"))) {
            for (Path file : files.sorted().toList()) {
                dialogues.add(Octets.copyOf(Files.readAllBytes(file)));
            }
        }
        for (int seed = 0; seed < Integer.getInteger("atm.damaged", 1500); seed++) {
            var random = new SplittableRandom(seed);
            byte[] input = dialogues
                    .get(random.nextInt(dialogues.size()))
                    .concat(dialogues.get(random.nextInt(dialogues.size())))
                    .toArray();
            for (int i = random.nextInt(6); i > 0; i--) {
                input[random.nextInt(input.length)] ^=
                        (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt(256));
            }

            assertThatCode(() -> Q2931Fuzzer.fuzzerTestOneInput(input))
                    .as("seed %d", seed)
                    .doesNotThrowAnyException();
        }
    }
}
