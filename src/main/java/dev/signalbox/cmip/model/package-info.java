/** Managed objects as declarations over live resources, and how scopes and filters select them. Knows no association. */
@NullMarked
package dev.signalbox.cmip.model;

import org.jspecify.annotations.NullMarked;
