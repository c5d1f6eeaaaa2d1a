package dev.signalbox.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** Run by the build: writes the man page and the completion script from the commands themselves, into a folder. */
public final class ShellFiles {
    private ShellFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        CommandLine root = Signalbox.commandLine();
        Files.writeString(folder.resolve("signalbox.1"), ManPage.of(root));
        Files.writeString(folder.resolve("signalbox.bash"), CompletionCommand.script(root));
    }
}
