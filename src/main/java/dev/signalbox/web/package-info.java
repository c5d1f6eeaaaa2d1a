/** The status page's routes, over the nodes of a process. Reads views and settings, and changes nothing. */
@NullMarked
package dev.signalbox.web;

import org.jspecify.annotations.NullMarked;
