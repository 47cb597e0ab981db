/** Internal. What travels, whole or merged: who has what, and what a transmission is worth. */
@NullMarked
package org.mmsweep.model.data;

import org.jspecify.annotations.NullMarked;
