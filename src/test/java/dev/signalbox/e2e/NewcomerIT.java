package dev.signalbox.e2e;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages, unpacked away from the checkout, and the README's own commands. Only the port numbers are changed. */
class NewcomerIT {
    private final Path folder = Scratch.folder("unpacked");
    private final Lab ports = new Lab();
    private final Map<String, String> environment = new HashMap<>(NetSnmp.ENVIRONMENT);

    NewcomerIT() {
        environment.remove("MIBDIRS");
        environment.put("XDG_STATE_HOME", folder.resolve("state").toString());
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    }

    @Test
    void readmeTakesANewcomerFromTheArchiveToATrap() throws IOException {
        String snmptrapd = Tools.require("snmptrapd");
        Program.run("tar", "xzf", built(".tar.gz"), "-C", folder.toString(), "--strip-components=1")
                .ok();
        environment.put("PATH", System.getenv("PATH") + ":" + Path.of(snmptrapd).getParent());
        relocate(folder);
        List<String> steps = Scratch.read(Path.of("README.md"))
                .split("```sh\n|```")[1]
                .replace("\\\n", "")
                .lines()
                .toList();
        assertThat(steps).hasSize(7);
        String export = steps.get(0);

        try (Program lab = shell("exec bin/signalbox run").awaitOutput("ready:");
                Program traps = shell(export + "\nexec " + steps.get(1).replace("&", ""))
                        .awaitOutput("NET-SNMP")) {
            eventually(() -> assertThat(run(export, steps.get(2))).contains("sbAtmVcPath.10.0.100 = STRING: a b c"));
            assertThat(run(export, steps.get(3))).contains("createAndGo");
            assertThat(run(export, steps.get(4))).contains("down");
            traps.awaitOutput("sbAtmRerouted");
            eventually(() -> assertThat(run(export, steps.get(5))).containsPattern("10/0/100 .* a d c"));
            assertThat(run(export, steps.get(6))).contains("restored");

            assertThat(lab.stop().ok()).contains("switch-a", "ground-1", "Try these");
        }
    }

    @Test
    void debianPackageHasItsFilesAndRunsTheLab() throws IOException {
        Program.run(Tools.require("dpkg-deb"), "-x", built(".deb"), folder.toString())
                .ok();
        Path home = folder.resolve("usr/share/signalbox");
        relocate(home);

        assertThat(folder.resolve("usr/share/man/man1/signalbox.1")).content().contains("signalbox link drain");
        assertThat(folder.resolve("usr/share/bash-completion/completions/signalbox"))
                .content()
                .contains("--state-dir");
        assertThat(folder.resolve("lib/systemd/system/signalbox.service"))
                .content()
                .contains("CAP_NET_BIND_SERVICE");
        assertThat(Stream.of("mibs/IF-MIB", "mibs/SIGNALBOX-MIB", "gdmo", "notices", "LICENSE")
                        .map(home::resolve))
                .allMatch(Files::exists);
        String notice = Scratch.read(home.resolve("NOTICE"));
        assertThat(home.resolve("lib").toFile().list())
                .isNotEmpty()
                .allMatch(jar -> notice.contains(jar.replaceFirst("(?<=^netty)-.*|-\\d.*", "")), "is named in NOTICE");
        try (Program lab = shell("exec usr/bin/signalbox run").awaitOutput("ready:")) {
            eventually(
                    () -> assertThat(run("usr/bin/signalbox health ground-1")).startsWith("SIGNALBOX OK"));
            assertThat(run("usr/bin/signalbox check usr/share/signalbox/agent-config/node.ini"))
                    .endsWith("ok\n");
            lab.stop().ok();
        }
    }

    private void relocate(Path home) throws IOException {
        try (Stream<Path> lab = Files.list(home.resolve("agent-config/lab"))) {
            Stream.concat(lab, Stream.of(home.resolve("nms/snmptrapd.conf")))
                    .forEach(file -> Scratch.write(file, ports.relocate(Scratch.read(file))));
        }
    }

    private String run(String... lines) {
        try (Program commands = shell(String.join("\n", lines))) {
            return commands.awaitExit().ok();
        }
    }

    private Program shell(String script) {
        return Program.start(
                List.of("bash", "-ec", "cd \"$0\"\n" + ports.relocate(script), folder.toString()), environment);
    }

    private static String built(String ending) {
        File[] found = new File("target").listFiles((parent, name) -> name.endsWith(ending));
        assertThat(found).as("what mvn package made").hasSize(1);
        return found[0].getAbsolutePath();
    }
}
