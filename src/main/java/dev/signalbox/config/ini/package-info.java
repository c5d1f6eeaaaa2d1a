/** Reads INI text into typed values, and collects every fault. Knows no feature. */
@NullMarked
package dev.signalbox.config.ini;

import org.jspecify.annotations.NullMarked;
