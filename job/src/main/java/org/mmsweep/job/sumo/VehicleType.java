package org.mmsweep.job.sumo;

/**
 * What a vType says of a vehicle's body.
 *
 * @param vehicleClass under its current name
 * @param guess what had to be assumed, in words; "" if nothing
 */
record VehicleType(
    String vehicleClass, double lengthM, double widthM, double heightM, String guess) {

  VehicleType guessed(String why) {
    return new VehicleType(vehicleClass, lengthM, widthM, heightM, why);
  }
}
