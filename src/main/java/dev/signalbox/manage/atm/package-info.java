/** What managers can change on an ATM switch or end system: checked, stored, then applied. Touches manage, config.atm and atm. */
@NullMarked
package dev.signalbox.manage.atm;

import org.jspecify.annotations.NullMarked;
