/** Searchable pages over the nodes' calls, routes, adjacencies and aircraft. Only reads. */
@NullMarked
package dev.signalbox.web.listing;

import org.jspecify.annotations.NullMarked;
