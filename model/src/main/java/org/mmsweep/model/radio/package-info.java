/** Internal. Blockage, path loss, antennas, and the links and interference that follow. */
@NullMarked
package org.mmsweep.model.radio;

import org.jspecify.annotations.NullMarked;
