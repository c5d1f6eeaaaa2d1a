/** Runs the status page's listeners on a thread of their own. Touches the web front end and sockets. */
@NullMarked
package dev.signalbox.node.web;

import org.jspecify.annotations.NullMarked;
