package fluid.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import fluid.spark.faults.SparkJobs;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A Spark action outside of {@link SparkJobs} would leave its job running after an interrupt. */
class ActionsTest {
  private static final String ACTIONS =
      "org\\.apache\\.spark\\.(api\\.java\\.\\w*RDD\\w*|rdd\\.RDD|sql\\.Dataset|SparkContext)\\."
          + "(collect|collectAsList|collectAsMap|collectPartitions|count|first|fold|foreach"
          + "|foreachPartition|head|isEmpty|reduce|runJob|sortBy|sortByKey|take|takeAsList"
          + "|takeOrdered|toLocalIterator|top|zipWithIndex)\\(.*";

  @Test
  void everyMethodWithAnActionRunsItThroughSparkJobs() {
    List<JavaCodeUnit> withActions =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("fluid")
                .stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> uses(method, target -> target.matches(ACTIONS)))
                .toList();

    String run = SparkJobs.class.getName() + ".run(";
    assertThat(withActions)
        .hasSizeGreaterThan(3)
        .allMatch(method -> uses(method, target -> target.startsWith(run)));
  }

  private static boolean uses(JavaCodeUnit method, Predicate<String> target) {
    return method.getAccessesFromSelf().stream()
        .map(JavaAccess::getTarget)
        .anyMatch(used -> target.test(used.getFullName()));
  }
}
