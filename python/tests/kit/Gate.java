import fluid.Fluid;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Holds tasks of a local session, so that a call can be stopped at a known point. A task with the
 * local property {@code bystander} waits until {@link #letBystanderPass}.
 */
public class Gate implements SparkPlugin, ExecutorPlugin {
  private static final Set<Integer> stages = new HashSet<>();
  private static final Semaphore held = new Semaphore(0);
  private static int stageToHold;
  private static boolean bystanderSeen;
  private static volatile boolean bystanderPasses;
  private static volatile boolean taskEnded;

  /** The first task of this stage, counted from now, waits until it is killed. */
  public static synchronized void holdStage(int stage) {
    stages.clear();
    stageToHold = stage;
    taskEnded = false;
  }

  public static void awaitHeld() throws InterruptedException {
    held.acquire();
  }

  public static boolean heldTaskEnded() {
    return taskEnded;
  }

  public static void letBystanderPass() {
    bystanderPasses = true;
  }

  /** Summarizes on a Java thread, interrupts it once a task is held, and names what it throws. */
  public static String interruptInJava(Fluid request) throws Exception {
    FutureTask<String> call =
        new FutureTask<>(
            () -> {
              try {
                return request.summarize().toString();
              } catch (Exception e) {
                return e.getClass().getName();
              }
            });
    Thread caller = new Thread(call);
    caller.start();
    awaitHeld();
    caller.interrupt();
    return call.get();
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
    TaskContext task = TaskContext.get();
    boolean bystander = task.getLocalProperty("bystander") != null;
    if (!isToBeHeld(task, bystander)) {
      return;
    }
    held.release();
    while (!task.isInterrupted() && !(bystander && bystanderPasses)) {
      pause(5);
    }
    if (!bystander) {
      pause(200); // It is slow to end.
      taskEnded = true;
    }
  }

  private static synchronized boolean isToBeHeld(TaskContext task, boolean bystander) {
    if (bystander) {
      boolean first = !bystanderSeen;
      bystanderSeen = true;
      return first;
    }
    return stages.add(task.stageId()) && stages.size() == stageToHold;
  }

  private static void pause(int milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
