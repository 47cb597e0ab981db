/**
 * Everything around the model. Its commands, parameters and tables are stable; its classes are not.
 */
@NullMarked
package org.mmsweep.job;

import org.jspecify.annotations.NullMarked;
