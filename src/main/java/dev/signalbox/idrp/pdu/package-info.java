/** The BISPDUs and their encoding (ISO/IEC 10747 clause 6), with the checks of clause 7.20 that need no connection. */
@NullMarked
package dev.signalbox.idrp.pdu;

import org.jspecify.annotations.NullMarked;
