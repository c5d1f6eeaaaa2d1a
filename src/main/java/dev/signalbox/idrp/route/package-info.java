/** The path attributes of a route, as immutable values, and the rules that need nothing but those values. */
@NullMarked
package dev.signalbox.idrp.route;

import org.jspecify.annotations.NullMarked;
