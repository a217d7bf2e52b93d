package org.lacuna.engine.foundations.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The fields that stored states are made of. A value is stored as it is printed. */
public final class StateFields {
  private StateFields() {}

  public static void put(DataOutputStream out, Object item) throws IOException {
    byte[] text = item.toString().getBytes(StandardCharsets.US_ASCII);
    out.writeInt(text.length);
    out.write(text);
  }

  public static void putAll(DataOutputStream out, List<?> items) throws IOException {
    out.writeInt(items.size());
    for (Object item : items) {
      put(out, item);
    }
  }

  public static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.US_ASCII);
  }

  public static <T> List<T> list(DataInputStream in, Function<String, T> parse) throws IOException {
    List<T> items = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      items.add(parse.apply(text(in)));
    }
    return items;
  }

  public static void putBits(DataOutputStream out, BitSet bits) throws IOException {
    putAll(out, bits.stream().boxed().toList());
  }

  public static BitSet bits(DataInputStream in) throws IOException {
    BitSet bits = new BitSet();
    list(in, Integer::valueOf).forEach(bits::set);
    return bits;
  }

  /** A SHA-256 of lists of things, as they are printed. */
  public static String digest(Stream<List<?>> lists) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      lists
          .flatMap(list -> Stream.concat(list.stream(), Stream.of("")))
          .forEach(item -> digest.update((item + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As in "1 candidate" and "1,200 candidates". */
  public static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
