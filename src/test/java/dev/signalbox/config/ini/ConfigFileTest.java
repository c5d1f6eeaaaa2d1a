package dev.signalbox.config.ini;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Named.named;

import dev.signalbox.testing.Configs;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
    private static final String CLEAN = """
            ; A comment from Zürich
            [bis]
            hold-time = 90s
            route-server = yes
            location = Room #4

            [neighbor paris]
            address = 127.0.0.1:4755
            password = open sesame
            """;

    static Stream<Named<byte[]>> asPeopleSaveIt() {
        return Stream.of(
                encoded("UTF-8", "\uFEFF"),
                encoded("UTF-16LE", "\uFEFF"),
                encoded("UTF-16BE", "\uFEFF"),
                encoded("UTF-16LE", ""),
                encoded("UTF-16BE", ""),
                encoded("UTF-32LE", "\uFEFF"),
                encoded("UTF-32BE", "\uFEFF"),
                encoded("windows-1252", ""),
                edited("\n", "\r\n"),
                edited("\n", "\r"),
                edited("\n", " \t\n\t"),
                edited(" = ", "\t=\t"),
                edited(" = ", "\u00a0=\u00a0"),
                edited(" = ", ": "),
                edited(" = ", "="),
                edited("hold-time", "Hold_Time"),
                edited("[bis]", "[ BIS ] ; the router"),
                edited("[neighbor paris]", "[Neighbor  \"paris\"]"),
                edited("90s", "\"90s\""),
                edited("90s", "“90 S”"),
                edited("90s", "1.5m  ; a remark"),
                edited("90s", "'90000ms' # a remark"),
                edited("yes", "TRUE"),
                edited("yes", "On"),
                edited("127.0.0.1:", "localhost:"),
                edited("127.0.0.1:", "127.0.0.1/"),
                edited("sesame\n", "sesame\n\u001a"));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void readsTheSameAsTheCleanFile(byte[] saved) throws InvalidConfig {
        assertThat(effective(TextFile.decode(saved))).isEqualTo("""
                        [bis]
                        hold-time = 90s
                        route-server = yes
                        location = Room #4

                        [neighbor paris]
                        address = 127.0.0.1:4755
                        password = (hidden)
                        """);
    }

    @Test
    void noMixOfPunctuationInsideAValueIsTakenForSyntax() throws InvalidConfig {
        List<String> marks = List.of("=", " = ", ": ", "\"", "'", "\\", "|", "%", "+", "${x}", ",");
        for (String first : marks) {
            for (String second : marks) {
                String value = "a" + first + second + "z";

                assertThat(effective(CLEAN.replace("Room #4", value))).contains("location = " + value + "\n");
            }
        }
    }

    @Test
    void valueInACodePageIsRefusedRatherThanGuessed() {
        byte[] saved = CLEAN.replace("Room", "Büro").getBytes(Charset.forName("windows-1252"));

        assertThat(faults(TextFile.decode(saved)))
                .singleElement()
                .asString()
                .startsWith("node.ini:5: [bis] location: this value is not UTF-8");
    }

    @Test
    void reportsEveryFaultWithItsLineSectionAndKey() {
        assertThat(faults("""
                        stray = 1
                        [bis]
                        hold-tme = 90s
                        route-server = perhaps
                        location = here
                        Location = there
                        just words
                        [neighbour rome]
                        [neighbor paris]
                        [neighbor paris]
                        [neighbor]
                        [bis
                        """))
                .containsExactly(
                        "node.ini:1: this key stands before any [section]",
                        "node.ini:3: [bis] hold-tme: unknown key; did you mean hold-time?",
                        "node.ini:4: [bis] route-server: bad value 'perhaps': expected yes or no",
                        "node.ini:6: [bis] location: repeated key; it was already given on line 5",
                        "node.ini:7: expected key = value, a [section] or a ; comment",
                        "node.ini:8: [neighbour (hidden)]: unknown section; did you mean neighbor?",
                        "node.ini:9: [neighbor paris] address: this key is required",
                        "node.ini:10: [neighbor]: repeated section; it was already opened on line 9",
                        "node.ini:11: [neighbor]: this section needs a name",
                        "node.ini:12: expected a section header, such as [agent] or [neighbor paris]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a ; b # c",
                ";first",
                "${env:HOME}",
                "ends in \\",
                "\"half\" quoted",
                "it's",
                "a=b:c,d",
                "pässwörd 密码",
                "|1|",
                "[x]"
            })
    void secretIsTakenLiterally(String secret) {
        assertThat(secret("password = " + secret + "\nnext = line", Map.of())).isEqualTo(secret);
    }

    @Test
    void secretComesFromQuotesAFileOrTheEnvironment() {
        assertThat(secret("password = \" padded \" ; remark", Map.of())).isEqualTo(" padded ");
        assertThat(secret("password-file = key.txt", Map.of("key.txt", "from a file\r\n")))
                .isEqualTo("from a file");
        assertThat(secret("password-env = KEY", Map.of("KEY", "from outside"))).isEqualTo("from outside");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pasword = hunter2",
                "password hunter2",
                "password hunter2=x",
                "password = hunter2\npassword = hunter2",
                "password = hunter2\npassword-env = UNSET",
                "password = x\nhunter2"
            })
    void noFaultRepeatsASecret(String lines) {
        assertThat(faults(CLEAN.replace("password = open sesame", lines)))
                .isNotEmpty()
                .noneMatch(fault -> fault.contains("hunter2"));
    }

    @Test
    void stopsListingFaultsAtItsLimit() {
        assertThat(faults("nonsense\n".repeat(100_000)))
                .hasSize(201)
                .last()
                .isEqualTo("node.ini: stopped after 200 faults");
    }

    private static String secret(String lines, Map<String, String> others) {
        return Configs.file("[cmip]\n" + lines, others)
                .requiredSection("cmip")
                .requiredSecret("password")
                .get()
                .reveal();
    }

    private static String effective(String text) throws InvalidConfig {
        ConfigFile file = Configs.file(text, Map.of());
        Section bis = file.requiredSection("bis");
        bis.optional("hold-time", Values.DURATION, Duration.ZERO);
        bis.optional("route-server", Values.YES_NO, false);
        bis.optional("location", Values.TEXT);
        for (Section neighbor : file.sections("neighbor")) {
            neighbor.required("address", Values.ENDPOINT);
            neighbor.optionalSecret("password");
        }
        file.finish();
        return file.effective();
    }

    private static List<String> faults(String text) {
        return catchThrowableOfType(InvalidConfig.class, () -> effective(text))
                .getMessage()
                .lines()
                .toList();
    }

    private static Named<byte[]> encoded(String charset, String mark) {
        return named(
                charset + (mark.isEmpty() ? "" : " with its mark"), (mark + CLEAN).getBytes(Charset.forName(charset)));
    }

    private static Named<byte[]> edited(String from, String to) {
        return named("<" + to + ">", CLEAN.replace(from, to).getBytes(UTF_8));
    }
}
