/** The served tree: each class declared over the router's live state, with its changes made through manage. */
@NullMarked
package dev.signalbox.cmip.objects;

import org.jspecify.annotations.NullMarked;
