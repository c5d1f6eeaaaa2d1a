/** Aircraft in numbers: who flies where and when, and the airborne routers that do it. Pure, like the IS-SME. */
@NullMarked
package dev.signalbox.mobile.fleet;

import org.jspecify.annotations.NullMarked;
