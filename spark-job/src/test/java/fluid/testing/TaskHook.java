package fluid.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/** Lets a test act at the start of the shared session's tasks, on their threads. */
public final class TaskHook implements SparkPlugin, ExecutorPlugin {
  private static volatile Consumer<TaskContext> hook = task -> {};

  /** Calls the hook for each task while some code runs. */
  public static void during(Consumer<TaskContext> onStart, Runnable code) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    hook =
        task -> {
          try {
            onStart.accept(task);
          } catch (Throwable thrown) { // Spark would only log it.
            failure.compareAndSet(null, thrown);
          }
        };
    try {
      code.run();
    } finally {
      hook = task -> {};
    }
    assertThat(failure.get()).doesNotThrowAnyException();
  }

  /** Runs some code, and returns the number of its stages. */
  public static int stagesOf(Runnable code) {
    Stages stages = new Stages();
    during(stages::number, code);
    return stages.seen.size();
  }

  /** A hook that acts once, in the first task of a stage. Stages count from one. */
  public static Consumer<TaskContext> atStage(int stage, Consumer<TaskContext> action) {
    Stages stages = new Stages();
    return task -> {
      if (stages.number(task) == stage) {
        action.accept(task);
      }
    };
  }

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return this;
  }

  @Override
  public void onTaskStart() {
    hook.accept(TaskContext.get());
  }

  private static final class Stages {
    private final Set<Integer> seen = new HashSet<>();

    /** Zero for all but the first task of a stage. */
    synchronized int number(TaskContext task) {
      return seen.add(task.stageId()) ? seen.size() : 0;
    }
  }
}
