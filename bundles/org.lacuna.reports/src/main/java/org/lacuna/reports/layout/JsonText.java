package org.lacuna.reports.layout;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/** Writes one JSON object on one line, with exact numbers of any size. */
public final class JsonText {
  /** The version of the objects' layout. Fields may be added without changing it. */
  public static final int FORMAT = 1;

  private static final String ZERO = "\"0\",";
  private static final String ZEROS = ZERO.repeat(256);

  private final JsonWriter json;
  private final Writer out;

  private JsonText(Writer out) {
    this.json = new JsonWriter(out);
    this.out = out;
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
    if (value instanceof JsonElement whole) {
      return perform(() -> json.jsonValue(whole.toString()));
    }
    if (value instanceof RationalVector vector) {
      return perform(() -> fractions(vector));
    }
    if (value instanceof List<?> list) {
      return array(() -> list.forEach(this::value));
    }
    if (value instanceof BigInteger whole && whole.bitLength() < Long.SIZE) {
      return perform(() -> json.value(whole.longValue()));
    }
    if (value instanceof Number number) {
      return perform(() -> json.value(number));
    }
    if (value instanceof Boolean truth) {
      return perform(() -> json.value(truth));
    }
    return perform(() -> json.value(value == null ? null : value.toString()));
  }

  /**
   * Weights may be millions of zeros, which go past the JSON writer in runs. That writer holds
   * nothing back.
   */
  private void fractions(RationalVector vector) throws IOException {
    json.jsonValue("[");
    int last = vector.size() - 1;
    int next = 0;
    for (int place : vector.support()) {
      if (place < last) {
        zeros(place - next);
        out.write('"' + vector.text(place) + "\",");
        next = place + 1;
      }
    }
    zeros(last - next);
    out.write(last < 0 ? "]" : '"' + vector.text(last) + "\"]");
  }

  private void zeros(int count) throws IOException {
    for (int left = count * ZERO.length(); left > 0; left -= ZEROS.length()) {
      out.write(ZEROS, 0, Math.min(left, ZEROS.length()));
    }
  }
}
