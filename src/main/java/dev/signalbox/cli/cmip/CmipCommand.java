package dev.signalbox.cli.cmip;

import picocli.CommandLine.Command;

@Command(name = "cmip", hidden = true)
public final class CmipCommand {}
