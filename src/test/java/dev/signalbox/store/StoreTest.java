package dev.signalbox.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.signalbox.store.StoredRow.Origin;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoreTest {
    private static final String KEY = "'); DROP TABLE setting; --";
    private static final StoredRow ROW = new StoredRow(
            Origin.EDITED,
            Map.of(
                    "text", Optional.of("a&b=c %\n\0 ü landmark"),
                    "empty", Optional.of(""),
                    "cleared", Optional.empty()));

    private Path folder;
    private Path file;

    @BeforeEach
    void storeOneRow(@TempDir Path parent) {
        folder = parent.resolve("odd ?name=#%20");
        file = folder.resolve(Store.FILE_NAME);
        try (Store store = Store.open(folder)) {
            store.commit(List.of(new Write("filter", KEY, Optional.of(ROW))));
        }
    }

    @Test
    void anyTextComesBackAfterReopening() {
        try (Store store = Store.open(folder)) {
            assertThat(store.rows("filter")).isEqualTo(Map.of(KEY, ROW));
            assertThat(store.rows("neighbor")).isEmpty();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aCrashWouldLeaveNoCopyOfSqliteBehind() throws IOException {
        assertThat(Files.readAllLines(Path.of("/proc/self/maps")))
                .filteredOn(mapping -> mapping.contains("libsqlitejdbc"))
                .isNotEmpty()
                .allMatch(mapping -> mapping.endsWith("(deleted)"));
    }

    @Test
    void onlyItsOwnerCanReadIt() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void commitThatFailsHalfWayChangesNothingAndTheNextOneWorks() {
        try (Store store = Store.open(folder)) {
            var forget = new Write("filter", KEY, Optional.empty());

            assertThatThrownBy(() -> store.commit(List.of(forget, new Write("filter", null, Optional.of(ROW)))))
                    .isInstanceOf(StoreFailure.class);
            assertThat(store.rows("filter")).containsKey(KEY);

            store.commit(List.of(forget));
            assertThat(store.rows("filter")).isEmpty();
        }
    }

    static Stream<Named<UnaryOperator<byte[]>>> damage() {
        return Stream.of(
                named("emptied", bytes -> new byte[0]),
                named("zeroed", bytes -> new byte[bytes.length]),
                named("cut in half", bytes -> Arrays.copyOf(bytes, bytes.length / 2)),
                named("cut after its first page", bytes -> Arrays.copyOf(bytes, 4096)),
                named("second page overwritten", bytes -> {
                    Arrays.fill(bytes, 4096, 8192, (byte) 0x55);
                    return bytes;
                }),
                named(
                        "another program's database",
                        bytes -> ByteBuffer.wrap(bytes).putInt(68, 0).array()),
                named(
                        "one letter of a value changed",
                        bytes -> new String(bytes, ISO_8859_1)
                                .replace("landmark", "landmarc")
                                .getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @MethodSource("damage")
    void damagedStoreIsRefusedByNameAndLeftUntouched(UnaryOperator<byte[]> damage) throws IOException {
        assertRefused(damage.apply(Files.readAllBytes(file)), "is damaged");
    }

    @Test
    void newerStoreIsRefusedByNameAndLeftUntouched() throws IOException {
        assertRefused(
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .putInt(60, Schema.VERSION + 1)
                        .array(),
                "from a newer Signalbox");
    }

    private void assertRefused(byte[] contents, String why) throws IOException {
        Files.write(file, contents);

        assertThatThrownBy(() -> Store.open(folder))
                .isInstanceOf(StoreFailure.class)
                .hasMessageContainingAll(file.toString(), why);
        assertThat(file).hasBinaryContent(contents);
    }
}
