package fluid.front.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of a run take the prefixes that the input declares, and those made up for it. */
class ShownPrefixesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spark      | subset --type sea:Boat --has harbour:berth  | 0 | --prefix harbour=http://e.org/harbour/
          sequential | subset --type sea:Boat --has harbour:berth  | 0 | --prefix sea=http://e.org/marine#
          sequential | summarize --model m=PC_{harbour:berth}      | 0 | 3 vertices in 2 classes
          sequential | profile --type-property harbour:berth       | 0 | with 2 types
          spark      | subset --has harbour:fee                    | 2 | http://e.org/harbour/ or http://other.org/harbour/
          sequential | subset --has harbour:crane                  | 2 | the prefix 'harbour' is not known
          """)
  void theInputSaysWhatAPrefixMeans(String engine, String command, int status, String expected)
      throws IOException {
    Path data =
        Files.writeString(
            temp.resolve("data.ttl"),
            """
            PREFIX sea: <http://e.org/marine#>
            <e:a> a sea:Boat ; <http://e.org/harbour/berth> <e:north> .
            <e:b> a sea:Boat ; <http://e.org/harbour/fee> 3 .
            <e:c> <http://other.org/harbour/fee> 4 .
            """);
    List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
    arguments.addAll(List.of("--engine=" + engine, "--output=" + temp.resolve("out"), "" + data));

    Call call = Call.fluid(arguments.toArray());

    assertThat(call.status()).as(call.err()).isEqualTo(status);
    assertThat(call.out() + call.err()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "--model=m=PC_{schema:name}, true",
    "--type-property=schema:name, true",
    "--type-property=sdo:name, false",
    "--type-property=foaf:name, false",
    "--type-property=schema:name --prefix=schema=http://schema.org/, false"
  })
  void aBuiltInPrefixThatTheInputDeclaresOtherwiseGetsANotice(String options, boolean noticed)
      throws IOException {
    Path data =
        Files.writeString(
            temp.resolve("data.ttl"),
            """
            PREFIX schema: <https://schema.org/>
            PREFIX foaf: <http://xmlns.com/foaf/0.1/>
            <e:a> schema:name <e:b> .
            """);
    List<String> arguments = new ArrayList<>(List.of("summarize", "--engine=sequential"));
    arguments.addAll(List.of(options.split(" ", -1)));
    arguments.addAll(List.of("--model=schemex", "--output=" + temp.resolve("out"), "" + data));
    Call call = Call.fluid(arguments.toArray());
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.err().contains("If you mean that")).as(call.err()).isEqualTo(noticed);
  }
}
