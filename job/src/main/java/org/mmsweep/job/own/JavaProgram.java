package org.mmsweep.job.own;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mmsweep.model.schedule.Knowledge;
import org.mmsweep.model.schedule.Scheduler;

/** A scheduler in Java: a new instance for each cycle. */
record JavaProgram(ClassLoader loader, String className, Map<String, String> options)
    implements Program {
  private static final int MOST_FRAMES = 20;
  private static final int MOST_CAUSES = 5;

  @Override
  public Scheduler forCycle(Knowledge known) {
    try {
      return construct();
    } catch (ReflectiveOperationException e) {
      throw new UndeclaredThrowableException(
          e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  private Scheduler construct() throws ReflectiveOperationException {
    Constructor<?> plain = null;
    for (Constructor<?> constructor :
        Class.forName(className, true, loader).getDeclaredConstructors()) {
      constructor.setAccessible(true);
      if (List.of(constructor.getParameterTypes()).equals(List.of(Map.class))) {
        return (Scheduler) constructor.newInstance(options);
      }
      plain = constructor.getParameterCount() == 0 ? constructor : plain;
    }
    if (plain == null || !options.isEmpty()) {
      throw new SchedulerFailure(
          className
              + " needs a constructor that takes its options as one Map<String, String>"
              + (options.isEmpty()
                  ? ", or one that takes nothing"
                  : ", as it is given " + String.join(", ", options.keySet())));
    }
    return (Scheduler) plain.newInstance();
  }

  @Override
  public boolean isAlive() {
    return true;
  }

  @Override
  public String explain(Throwable failure) {
    Throwable cause =
        failure instanceof UndeclaredThrowableException ? failure.getCause() : failure;
    List<String> lines = new ArrayList<>();
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++, cause = cause.getCause()) {
      List<StackTraceElement> frames = List.of(cause.getStackTrace());
      boolean ours =
          cause instanceof SchedulerFailure
              || (cause instanceof IllegalArgumentException
                  && !frames.isEmpty()
                  && frames.get(0).getClassName().startsWith("org.mmsweep.model."));
      lines.add((depth == 0 ? "" : "Caused by: ") + (ours ? cause.getMessage() : cause));
      frames.stream()
          .filter(frame -> UnpackedBundle.LOADER.equals(frame.getClassLoaderName()))
          .limit(MOST_FRAMES)
          .forEach(
              frame ->
                  lines.add(
                      "  at "
                          + frame.getClassName()
                          + "."
                          + frame.getMethodName()
                          + "("
                          + frame.getFileName()
                          + ":"
                          + frame.getLineNumber()
                          + ")"));
    }
    return String.join("\n", lines);
  }

  @Override
  public void close() {}
}
