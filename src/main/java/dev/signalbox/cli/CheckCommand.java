package dev.signalbox.cli;

import dev.signalbox.config.Deployment;
import dev.signalbox.config.ini.InvalidConfig;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        header = "Validate node files without running them.",
        description = "Reports every fault with its file, line, section and key, and exits 2 if there is any.",
        footerHeading = "%nExample:%n",
        footer = "  signalbox check --effective /etc/signalbox")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-e", "--effective"},
            description = "Print each file as it was understood, with defaults filled in and secrets hidden.")
    private boolean effective;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "A node's file, or a folder of *.ini files.")
    private List<Path> paths;

    @Override
    public Integer call() throws InvalidConfig {
        PrintWriter out = spec.commandLine().getOut();
        for (Deployment.Member member : Deployment.read(paths).members()) {
            out.println(effective ? member.effective() : member.config().file() + ": ok");
        }
        out.flush();
        return ExitCode.OK;
    }
}
