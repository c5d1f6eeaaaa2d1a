/** What the status page is given of each node, its totals and its recent events. Only reads. */
@NullMarked
package dev.signalbox.web.status;

import org.jspecify.annotations.NullMarked;
