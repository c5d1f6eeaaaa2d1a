package dev.signalbox.cli.call;

import picocli.CommandLine.Command;

@Command(name = "call", hidden = true)
public final class CallCommand {}
