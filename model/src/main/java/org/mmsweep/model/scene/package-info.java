/** What stands at a junction: vehicles and buildings, in metres from its centre. */
@NullMarked
package org.mmsweep.model.scene;

import org.jspecify.annotations.NullMarked;
