package dev.signalbox.cli.ping;

import picocli.CommandLine.Command;

@Command(name = "ping", hidden = true)
public final class PingCommand {}
