package dev.signalbox.config.snmp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.LabCredentials;
import dev.signalbox.config.NodeConfig;
import dev.signalbox.config.ini.ConfigFile;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.snmp.Credential;
import dev.signalbox.testing.Configs;
import dev.signalbox.testing.Scratch;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnmpConfigTest {
    private static final String LOOPBACK = "udp:127.0.0.1:161";
    private static final String USER = "[user u]|auth = SHA-256|auth-passphrase = long enough|";
    private static final String RECEIVER = "[receiver r]|address = udp:127.0.0.1:162|";

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "[user u]|auth = MD5|auth-passphrase = long enough ! [user u] auth: MD5 is weak",
                "[user u]|auth = SHA|auth-passphrase = long enough ! add SHA-1 to [snmp] legacy-algorithms",
                "legacy-algorithms = MD5|" + USER + "privacy = DES|privacy-passphrase = long enough ! DES is weak",
                "[user u]|auth = SHA-256|auth-passphrase = short ! at least 8 octets",
                "[user u]|auth = SHA-256 ! auth-passphrase: this key is required",
                "[user u] ! auth: this key is required",
                USER + "privacy-passphrase = long enough ! needs the key privacy",
                USER + "privacy = 3DES|privacy-passphrase = long enough ! expected one of DES, AES-128",
                USER + "view = absent ! view: bad value",
                USER + "write-view = all ! needs access = write",
                USER + "sources = 10.0.0.0/33 ! from 0 to 32",
                USER + "sources = 10.0.0.0/255.0.255.0 ! ones first",
                USER + "sources = 010.0.0.1 ! as octal",
                USER + "sources = fe80::1%eth0 ! its zone",
                USER + "sources = ::ffff:10.0.0.0/8 ! from 96 to 128",
                USER + "sources = nms.example ! not looked up",
                USER + "sources = ! at least one address",
                USER + "certificate = absent.pem ! cannot read",
                "[view v]|include = ifTable ! snmptranslate",
                "[view v]|include = 1.3.4294967296 ! from 0 to 4294967295",
                "[view v]|include = 1.3|exclude = .1.3 ! listed twice",
                "[view all] ! built in",
                "[community a]|[community b]|secret = a ! same community string",
                RECEIVER + " ! exactly one of community, user",
                RECEIVER + "community = c|version = 1|type = inform ! version 1 has no informs",
                RECEIVER + "community = c|version = 3 ! take a community",
                RECEIVER + "user = nobody ! no [user] of that name",
                "[receiver r]|address = tls:127.0.0.1:10162|community = c ! go together",
                "[receiver r]|address = udp:0.0.0.0:162|community = c ! one host",
                "[receiver r]|address = sctp:127.0.0.1:162|community = c ! udp:, tcp: or tls:",
                "max-message-size = 483 ! from 484 to 65507",
                "engine-id = 0000000000 ! reserved",
                "location = 東京 ! ASCII"
            })
    void aFaultIsNamedOnce(String text, String fault) {
        assertThat(faults(LOOPBACK, text)).singleElement().asString().contains(fault);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[community public]",
                "[community private]|access = write",
                "[community label]|secret = public",
                "[user u]|auth = SHA-256|auth-passphrase = signalbox-lab-auth",
                "[user u]|auth = SHA-256|auth-passphrase = change this one",
                USER + "privacy = AES-128|privacy-passphrase = signalbox-lab-privacy",
                USER + "privacy = AES-128|privacy-passphrase = and this one too"
            })
    void publishedCredentialsPassOnlyOnLoopback(String text) {
        assertThat(faults("udp:127.0.0.2:161, tcp:[::1]:161", text)).isEmpty();
        for (String exposed : List.of("udp:0.0.0.0:161", "udp:[::]:161", LOOPBACK + ", tcp:192.0.2.1:161")) {
            assertThat(faults(exposed, text)).singleElement().asString().contains(LabCredentials.COMPLAINT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.0/255.255.255.0, 192.0.2.0/24",
        "0.0.0.0/0.0.0.0, 0.0.0.0/0",
        "::ffff:192.0.2.1, 192.0.2.1/32",
        "::FFFF:c000:200 / 120, 192.0.2.0/24",
        "[2001:DB8:0::]/32, 2001:db8::/32"
    })
    void sourcesAreReadInAnyUsualSpelling(String spelt, String plain) {
        assertThat(Network.TYPE.parse(spelt)).hasToString(plain);
    }

    @Test
    void otherSpellingsMeanTheSame() throws InvalidConfig {
        String plain = "location = Zurich|" + USER
                + "privacy = AES-128|privacy-passphrase = long enough|sources = 127.0.0.1/32|" + RECEIVER
                + "version = 2c|community = c";
        String loose = "location = Zürich|[user u]|auth = sha256|auth-passphrase = long enough|privacy = aes|"
                + "privacy-passphrase = long enough|sources = localhost|[receiver r]|address = 127.0.0.1/162|version = SNMPv2C|community = c";

        assertThat(Configs.read(file("UDP6:[0:0:0:0:0:0:0:1]:161", loose), Map.of())
                        .snmp())
                .isEqualTo(Configs.read(file("udp:[::1]:161", plain), Map.of()).snmp());
    }

    @Test
    void noSecretAppearsInAFaultOrAListing() throws InvalidConfig {
        String text = "[community hush-1]|[community label]|secret = hush-2|" + RECEIVER + "community = hush-3|"
                + "[user u]|auth = SHA-256|auth-passphrase = hush-4 and more";
        ConfigFile file = Configs.file(file(LOOPBACK, text), Map.of());

        assertThat(NodeConfig.read(file) + file.effective())
                .contains("[community label]")
                .doesNotContain("hush");
        assertThat(faults(LOOPBACK, "[community hush-1]|access = all"))
                .singleElement()
                .asString()
                .doesNotContain("hush");
    }

    @Test
    void aKeyMustBeThatOfItsCertificate() {
        Credential one = Credential.make("one");
        Map<String, String> files = Map.of(
                "one.crt", Scratch.read(one.certificate()),
                "one.key", Scratch.read(one.key()),
                "other.key", Scratch.read(Credential.make("other").key()));
        Function<String, List<String>> withKey =
                key -> Configs.faults(file("tls:127.0.0.1:10161", "tls-certificate = one.crt|tls-key = " + key), files);

        assertThat(withKey.apply("one.key")).isEmpty();
        assertThat(withKey.apply("other.key")).singleElement().asString().contains("not the key of tls-certificate");
        assertThat(withKey.apply("one.crt")).singleElement().asString().contains("BEGIN PRIVATE KEY");
        assertThat(faults("tls:127.0.0.1:10161", "")).singleElement().asString().contains("needs tls-certificate");
    }

    private static List<String> faults(String listen, String text) {
        return Configs.faults(file(listen, text), Map.of());
    }

    private static String file(String listen, String text) {
        return "[agent]\nname = n\n[snmp]\nlisten = " + listen + "\n" + text.replace('|', '\n') + "\n";
    }
}
