package dev.signalbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Gives every fuzz target its seeds and its past findings. */
class FuzzReplayTest {
    private static final Path SOURCES = Path.of("src/test/java");

    @TestFactory
    Stream<DynamicTest> everyTargetSurvivesItsKeptInputs() throws IOException {
        return find(SOURCES, file -> file.toString().endsWith("Fuzzer.java")).stream()
                .map(source -> SOURCES.relativize(source)
                        .toString()
                        .replace(".java", "")
                        .replace('/', '.'))
                .map(name -> dynamicTest(name, () -> replay(Class.forName(name))));
    }

    private static void replay(Class<?> fuzzer) throws IOException, NoSuchMethodException {
        Method target = fuzzer.getMethod("fuzzerTestOneInput", byte[].class);
        target.setAccessible(true);
        List<Path> inputs = find(Path.of("src/test/resources/fuzz", fuzzer.getSimpleName()), Files::isRegularFile);

        assertThat(inputs).isNotEmpty();
        for (Path input : inputs) {
            assertThatCode(() -> target.invoke(null, (Object) Files.readAllBytes(input)))
                    .as(input.toString())
                    .doesNotThrowAnyException();
        }
    }

    private static List<Path> find(Path root, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(wanted).sorted().toList();
        }
    }
}
