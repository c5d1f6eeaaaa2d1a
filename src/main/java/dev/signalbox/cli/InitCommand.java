package dev.signalbox.cli;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.config.snmp.Transport;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        header = "Write a node's file, with SNMPv3 only and fresh secrets.",
        footerHeading = "%nExample:%n",
        footer = "  signalbox init --name paris --listen udp:0.0.0.0:161 /etc/signalbox/paris.ini")
final class InitCommand implements Callable<Integer> {
    private static final ValueType<Endpoint> LISTEN = Endpoint.TYPE.where(
            given -> given.transport() != Transport.TLS, "TLS needs a certificate, so add it to the file afterwards");
    private static final int SECRET_OCTETS = 16;
    private static final int SET_GROUP_ID = 0x400;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String TEMPLATE = """
            ; This file holds secrets. Add [bis] or [atm] from %s

            [agent]
            name = %s

            [snmp]
            listen = %s

            [user admin]
            auth = SHA-256
            auth-passphrase = %s
            privacy = AES-128
            privacy-passphrase = %s
            access = write

            [user monitor]
            auth = SHA-256
            auth-passphrase = %s
            privacy = AES-128
            privacy-passphrase = %s
            access = read
            """;

    static final class NameType extends OptionType<String> {
        NameType() {
            super(Values.NAME);
        }
    }

    static final class ListenType extends OptionType<Endpoint> {
        ListenType() {
            super(LISTEN);
        }
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Never overwritten. Default: ${DEFAULT-VALUE}")
    private Path file = Path.of("node.ini");

    @Option(
            names = "--name",
            converter = NameType.class,
            paramLabel = "NAME",
            description = "The node's name. Default: ${DEFAULT-VALUE}")
    private String name = "node-1";

    @Option(
            names = "--listen",
            converter = ListenType.class,
            paramLabel = "ADDRESS",
            description = "Where it answers SNMP. Default: ${DEFAULT-VALUE}")
    private Endpoint listen = LISTEN.parse("udp:127.0.0.1:16100");

    @Override
    public Integer call() throws CommandFailure {
        String text = TEMPLATE.formatted(
                Home.folder().resolve("agent-config/node.ini"), name, listen, secret(), secret(), secret(), secret());
        try (SeekableByteChannel out = Files.newByteChannel(
                file,
                Set.of(CREATE_NEW, WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode())))) {
            out.write(StandardCharsets.UTF_8.encode(text));
        } catch (FileAlreadyExistsException exists) {
            throw new CommandFailure(file + " exists already, and has been left as it is", exists);
        } catch (IOException failure) {
            throw new CommandFailure(
                    "cannot write " + file + "; check that its folder exists and is writable", failure);
        }
        spec.commandLine().getOut().println("wrote " + file + "; start it with: " + Home.launcher() + " run " + file);
        return ExitCode.OK;
    }

    /** A set-group-ID folder, as the package makes /etc/signalbox, says that its group is meant to read the file. */
    private String mode() throws IOException {
        int folderMode = (Integer) Files.getAttribute(file.toAbsolutePath().resolveSibling("."), "unix:mode");
        return (folderMode & SET_GROUP_ID) != 0 ? "rw-r-----" : "rw-------";
    }

    private static String secret() {
        byte[] octets = new byte[SECRET_OCTETS];
        RANDOM.nextBytes(octets);
        return HexFormat.of().formatHex(octets);
    }
}
