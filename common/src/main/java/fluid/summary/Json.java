package fluid.summary;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.Arrays;
import java.util.Locale;

/** The style of FLUID's JSON files: indented, names in snake case, constants in lower case. */
public final class Json {
  private static final JsonSerializer<Enum<?>> WRITE_CONSTANT =
      (value, type, context) -> new JsonPrimitive(value.name().toLowerCase(Locale.ROOT));

  /** A constant that only a later release knows is read as null. */
  private static final JsonDeserializer<Object> READ_CONSTANT =
      (json, type, context) ->
          Arrays.stream(((Class<?>) type).getEnumConstants())
              .filter(value -> ((Enum<?>) value).name().equalsIgnoreCase(json.getAsString()))
              .findFirst()
              .orElse(null);

  public static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeHierarchyAdapter(Enum.class, WRITE_CONSTANT)
          .registerTypeHierarchyAdapter(Enum.class, READ_CONSTANT)
          .disableHtmlEscaping()
          .setPrettyPrinting()
          .create();

  private Json() {}

  public static String write(Object value) {
    return GSON.toJson(value) + "\n";
  }
}
