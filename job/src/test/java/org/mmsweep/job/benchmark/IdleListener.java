package org.mmsweep.job.benchmark;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerApplicationEnd;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;

/** Prints for how long no job ran, from the first until Spark stops. */
public final class IdleListener extends SparkListener {
  private final BusyClock jobs = new BusyClock();

  @Override
  public void onJobStart(SparkListenerJobStart event) {
    jobs.begin();
  }

  @Override
  public void onJobEnd(SparkListenerJobEnd event) {
    jobs.end();
  }

  @Override
  public void onApplicationEnd(SparkListenerApplicationEnd event) {
    System.out.println("idle=" + jobs.idleS());
  }
}
