package org.mmsweep.model.distributed;

/** What a vehicle tells its neighbours at the start of a slot. */
record Beacon(int address, NeighbourTable table, OwnData stock, LinkFailures.Told linkFailures) {}
