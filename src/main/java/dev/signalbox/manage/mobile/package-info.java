/** What managers may change in route initiation. May touch {@code mobile}, {@code config} and the change path. */
@NullMarked
package dev.signalbox.manage.mobile;

import org.jspecify.annotations.NullMarked;
