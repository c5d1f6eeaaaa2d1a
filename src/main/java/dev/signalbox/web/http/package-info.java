/** As much HTTP as a read-only page needs, with its guards and limits. Touches Netty, and knows no node. */
@NullMarked
package dev.signalbox.web.http;

import org.jspecify.annotations.NullMarked;
