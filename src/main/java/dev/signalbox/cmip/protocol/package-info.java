/** The PDUs of ROSE and CMIP (X.711), for agent and manager alike. Touches only cmip.ber and wire. */
@NullMarked
package dev.signalbox.cmip.protocol;

import org.jspecify.annotations.NullMarked;
