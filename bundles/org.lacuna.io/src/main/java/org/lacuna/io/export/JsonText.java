package org.lacuna.io.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;

/** Writes one JSON object on one line, with exact numbers of any size. */
public final class JsonText {
  /** The version of the objects' layout. Fields may be added without changing it. */
  public static final int FORMAT = 1;

  private final JsonWriter json;

  private JsonText(Writer out) {
    this.json = new JsonWriter(out);
  }

  private interface Step {
    void run() throws IOException;
  }

  public static void line(Writer out, Consumer<JsonText> fields) {
    JsonText text = new JsonText(out);
    text.object(() -> fields.accept(text.field("format", FORMAT)));
    text.perform(() -> out.write('\n'));
  }

  private JsonText perform(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public JsonText name(String name) {
    return perform(() -> json.name(name));
  }

  public JsonText field(String name, @Nullable Object value) {
    return name(name).value(value);
  }

  /** A field that is left out when it has no value. */
  public JsonText optional(String name, @Nullable Object value) {
    return value == null ? this : field(name, value);
  }

  public <T> JsonText objects(String name, List<T> items, Consumer<T> fields) {
    return name(name).array(() -> items.forEach(item -> object(() -> fields.accept(item))));
  }

  public JsonText object(Runnable fields) {
    perform(json::beginObject);
    fields.run();
    return perform(json::endObject);
  }

  public JsonText array(Runnable values) {
    perform(json::beginArray);
    values.run();
    return perform(json::endArray);
  }

  public JsonText value(@Nullable Object value) {
    if (value instanceof IntVector vector) {
      return perform(() -> json.jsonValue("[" + vector.join(",") + "]"));
    }
    if (value instanceof RationalVector vector) {
      return array(() -> IntStream.range(0, vector.size()).forEach(i -> value(vector.text(i))));
    }
    if (value instanceof List<?> list) {
      return array(() -> list.forEach(this::value));
    }
    if (value instanceof Number number) {
      return perform(() -> json.value(number));
    }
    if (value instanceof Boolean truth) {
      return perform(() -> json.value(truth));
    }
    return perform(() -> json.value(value == null ? null : value.toString()));
  }
}
