/** What a node keeps across restarts, in one SQLite file. Knows no feature. */
@NullMarked
package dev.signalbox.store;

import org.jspecify.annotations.NullMarked;
