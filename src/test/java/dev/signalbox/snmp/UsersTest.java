package dev.signalbox.snmp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.AuthAlgorithm;
import dev.signalbox.config.snmp.PrivacyAlgorithm;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** USM, judged by net-snmp. */
class UsersTest {
    private static final String BASIC = LocalAgent.COMMUNITIES + LocalAgent.ADMIN;

    private LocalAgent agent;

    @AfterEach
    void close() {
        agent.close();
    }

    @Test
    void everyPairOfAlgorithmsThatTheFileAcceptsWorks() {
        Map<String, String[]> users = new TreeMap<>();
        var text = new StringBuilder("legacy-algorithms = MD5, SHA-1, DES\n");
        for (AuthAlgorithm auth : AuthAlgorithm.values()) {
            for (PrivacyAlgorithm privacy : PrivacyAlgorithm.values()) {
                text.append(LocalAgent.user(auth + "+" + privacy, auth.toString(), privacy.toString()));
                users.put(auth + "+" + privacy, new String[] {"-a" + auth, "-x" + privacy});
            }
        }
        agent = new LocalAgent(text.toString());

        assertThat(users)
                .allSatisfy((name, options) ->
                        assertThat(agent.v3(name, options).get("sysName.0")).isEqualTo("local"));
    }

    @Test
    void theTwoKeyExtensionsAreNotTakenForEachOther() {
        agent = new LocalAgent(LocalAgent.user("cisco", "SHA-224", "AES-256-C"));

        assertThat(agent.v3("cisco", "-aSHA-224", "-xAES-256")
                        .run("snmpget", "sysName.0")
                        .all())
                .contains("Decryption error");
    }

    @Test
    void eachWrongCredentialIsReportedAndCountedByItsCause() {
        agent = new LocalAgent(BASIC + "[user signer]\nauth = SHA-256\nauth-passphrase = auth phrase\n");

        assertThat(refusal(agent.v3("nobody"))).contains("Unknown user name");
        assertThat(refusal(agent.v3("admin", "-Anot the phrase"))).contains("Authentication failure");
        assertThat(refusal(agent.v3("admin", "-Xnot the phrase"))).contains("Decryption error");
        assertThat(refusal(agent.v3("signer"))).contains("Unsupported security level");
        assertThat(refusal(agent.v3("admin", "-lauthNoPriv"))).contains("authorizationError");
        assertThat(refusal(agent.v3("admin", "-lnoAuthNoPriv"))).contains("authorizationError");
        assertThat(refusal(agent.v3("admin", "-nother"))).contains("Bad context");
        assertThat(agent.v3("signer", "-lauthNoPriv").walk("usmStats"))
                .contains(
                        "usmStatsUnknownUserNames.0 = 1",
                        "usmStatsWrongDigests.0 = 1",
                        "usmStatsDecryptionErrors.0 = 1",
                        "usmStatsUnsupportedSecLevels.0 = 1");
    }

    @Test
    void anAgentHasNoUserOrCommunityOfItsOwnAndNoModuleOfTheLibrary() {
        agent = new LocalAgent(LocalAgent.ADMIN);

        assertThat(refusal(agent.v3("dhKickstart", "-lnoAuthNoPriv"))).contains("Unknown user name");
        assertThat(refusal(agent.v3("", "-lnoAuthNoPriv"))).doesNotContain("local");
        assertThat(agent.v3("admin").walk("vacmGroupName"))
                .singleElement()
                .asString()
                .endsWith("= admin");
        assertThat(agent.v3("admin").walk("enterprises")).allMatch(line -> line.startsWith("sb"));
    }

    @Test
    void passphrasesAreTakenLiterally() {
        List<String> phrases = List.of("a;b #c = d, e", "${env:HOME} \\n %s \"q\" it's", "Größe   中文 пароль");
        var text = new StringBuilder();
        for (int i = 0; i < phrases.size(); i++) {
            text.append("[user u%d]\nauth = SHA-256\nauth-passphrase = %s\n".formatted(i, phrases.get(i)));
        }
        agent = new LocalAgent(text.toString());

        for (int i = 0; i < phrases.size(); i++) {
            // Through a file, since the JVM would pass an argument on in the host's character set.
            Path phrase = Scratch.write(Scratch.folder("phrase").resolve("phrase"), phrases.get(i));
            String command = "%s -v3 -t20 -lauthNoPriv -uu%d -aSHA-256 -A\"$(cat %s)\" 127.0.0.1:%d sysName.0"
                    .formatted(Tools.require("snmpget"), i, phrase, agent.port);
            assertThat(Program.run(List.of("sh", "-c", command), NetSnmp.ENVIRONMENT)
                            .ok())
                    .contains("local");
        }
    }

    @Test
    void requestsAreTakenOnlyFromTheListedSources() {
        agent = new LocalAgent(
                "[community near]\nsources = 127.0.0.2, ::1/128\n" + LocalAgent.ADMIN + "sources = 127.0.0.2/31\n");
        String second = "--clientaddr=127.0.0.2";

        assertThat(refusal(agent.v3("admin"))).contains("authorizationError");
        assertThat(refusal(agent.as("-v2c", "-cnear", "-t0.1"))).contains("Timeout");
        assertThat(agent.v3("admin", second).get("sysName.0")).isEqualTo("local");
        assertThat(agent.as("-v2c", "-cnear", second).getNumber("snmpInBadCommunityNames.0"))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"SHA-256, AES-128", "SHA-512, AES-128", "SHA-256, AES-256"})
    void snmpusmAddsAUserAndChangesItsKeysForGood(String auth, String privacy) {
        String file = LocalAgent.user("admin", auth, privacy) + "access = write\n";
        agent = new LocalAgent(file);
        NetSnmp admin = agent.v3("admin", "-a" + auth, "-x" + privacy);

        admin.run("snmpusm", "create", "bob", "admin").ok();
        admin.run("snmpusm -Ca", "passwd", "auth phrase", "new auth phrase", "bob")
                .ok();
        admin.run("snmpusm -Cx", "passwd", "privacy phrase", "new privacy phrase", "bob")
                .ok();
        assertThat(agent.audited).anyMatch(line -> line.matches(".*usmUserAuthKeyChange[.\\d]+ = \\(hidden\\)"));
        agent = agent.restart(file);

        NetSnmp bob = agent.v3("bob", "-a" + auth, "-x" + privacy, "-Anew auth phrase", "-Xnew privacy phrase");
        bob.set("sysContact.0", "s", "bob");
        assertThat(refusal(agent.v3("bob", "-a" + auth, "-x" + privacy))).contains("Authentication failure");

        admin.run("snmpusm", "delete", "bob").ok();
        assertThat(refusal(bob)).contains("Unknown user name");
    }

    @Test
    void aKeyThatAManagerChangedWinsOverTheFile() throws Exception {
        agent = new LocalAgent(BASIC);

        agent.v3("admin")
                .run("snmpusm -Ca", "passwd", "auth phrase", "new auth phrase")
                .ok();
        agent.reload(BASIC);
        agent = agent.restart(BASIC);

        assertThat(agent.v3("admin", "-Anew auth phrase").get("sysName.0")).isEqualTo("local");
        assertThat(refusal(agent.v3("admin"))).contains("Authentication failure");
    }

    @Test
    void aCloneHasItsTemplatesRightsAndLosesThemWithIt() throws Exception {
        agent = new LocalAgent(BASIC + LocalAgent.user("reader", "SHA-256", "AES-128"));
        agent.v3("admin").run("snmpusm", "create", "bob", "reader").ok();

        assertThat(agent.v3("bob").get("sysName.0")).isEqualTo("local");
        assertThat(agent.v3("bob").trySet("sysName.0", "s", "x").all()).contains("noAccess");

        agent.reload(BASIC);

        assertThat(refusal(agent.v3("bob"))).contains("authorizationError");
        assertThat(refusal(agent.v3("reader"))).contains("Unknown user name");
    }

    @ParameterizedTest
    @CsvSource({"MD5, AES-128, MD5", "SHA-1, AES-128, SHA-1", "SHA-256, DES, DES"})
    void storedKeysDoNotKeepAWeakAlgorithmOnOnceTheFileSwitchesItOff(String auth, String privacy, String weak)
            throws Exception {
        agent = new LocalAgent(
                "legacy-algorithms = " + weak + "\n" + LocalAgent.user("admin", auth, privacy) + "access = write\n");
        NetSnmp admin = agent.v3("admin", "-a" + auth, "-x" + privacy);
        NetSnmp bob = agent.v3("bob", "-a" + auth, "-x" + privacy);
        admin.run("snmpusm", "create", "bob", "admin").ok();
        assertThat(bob.get("sysName.0")).isEqualTo("local");
        agent.reload(BASIC);
        assertThat(refusal(bob)).contains("authorizationError");
        assertThat(agent.v3("admin").get("sysName.0")).isEqualTo("local");
    }

    @Test
    void aUserWhoseCipherWasTakenAwayIsStillHeldToItsSectionsLevel() {
        agent = new LocalAgent(BASIC);
        agent.v3("admin").run("snmpusm", "create", "bob", "admin").ok();
        String row = agent.v2c().walk("usmUserStatus").get(0).replaceAll("usmUserStatus| = .*", "");
        agent.v3("admin").set("usmUserPrivProtocol" + row, "o", "usmNoPrivProtocol");
        assertThat(refusal(agent.v3("bob", "-lauthNoPriv"))).contains("authorizationError");
    }

    @Test
    void aUserCanBeMadeInStepsAndIsUnusableUntilActive() {
        agent = new LocalAgent(BASIC);
        NetSnmp admin = agent.v3("admin");

        admin.run("snmpusm -Cw", "create", "bob").ok();
        assertThat(admin.run("snmpusm", "activate", "bob").all()).contains("inconsistentValue");
        assertThat(admin.run("snmpusm", "create", "eve", "nobody").all()).contains("inconsistentName");
        assertThat(refusal(agent.v3("bob"))).contains("Unknown user name");
        admin.run("snmpusm", "cloneFrom", "bob", "admin").ok();
        admin.run("snmpusm", "activate", "bob").ok();

        assertThat(agent.v3("bob").get("sysName.0")).isEqualTo("local");
    }

    @Test
    void noCommunityWritesTheUserTableAndNoUserWritesAnothersOwnKey() {
        agent = new LocalAgent(BASIC + LocalAgent.user("other", "SHA-256", "AES-128"));
        String row = agent.v2c().walk("usmUserStatus").get(1).replaceAll("usmUserStatus| = .*", "");

        assertThat(agent.v2c().trySet("usmUserStatus" + row, "i", "6").all()).contains("noAccess");
        assertThat(agent.v3("admin")
                        .trySet("usmUserOwnAuthKeyChange" + row, "x", "00".repeat(64))
                        .all())
                .contains("noAccess");
        assertThat(agent.v3("admin")
                        .trySet("usmUserAuthKeyChange" + row, "x", "00")
                        .all())
                .contains("wrongLength");
        assertThat(agent.v3("other").get("sysName.0")).isEqualTo("local");
    }

    @Test
    void twoAgentsInOneProcessShareNeitherUsersNorIdentity() {
        agent = new LocalAgent(LocalAgent.ADMIN);
        String second;
        try (var other = new LocalAgent(
                "engine-id = 80007ed9 04 6f74686572\n" + LocalAgent.user("guest", "SHA-256", "AES-128"))) {
            second = other.v3("guest").get("snmpEngineID.0");
            assertThat(refusal(other.v3("admin"))).contains("Unknown user name");
        }

        assertThat(second).contains("80 00 7E D9 04 6F 74 68 65 72");
        assertThat(agent.v3("admin").get("snmpEngineID.0")).contains("80 00 7E D9 05");
    }

    private static String refusal(NetSnmp manager) {
        Program.Result result = manager.run("snmpget", "sysName.0");
        assertThat(result.exit()).as(result.all()).isNotZero();
        return result.all();
    }
}
