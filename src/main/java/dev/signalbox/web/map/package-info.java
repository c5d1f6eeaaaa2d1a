/** The networks that a process's nodes form, as vertices and edges to draw. Only reads. */
@NullMarked
package dev.signalbox.web.map;

import org.jspecify.annotations.NullMarked;
