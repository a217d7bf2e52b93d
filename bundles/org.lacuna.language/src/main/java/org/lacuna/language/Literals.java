package org.lacuna.language;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.lacuna.model.text.Words;

/** Turns names and numbers as they are typed into their values. */
public class Literals extends AbstractDeclarativeValueConverterService {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"])");

  /**
   * The name that a word or quoted text stands for. Accents are composed, however they were typed.
   */
  public static String nameOf(String text) {
    String name = text;
    if (text.length() > 1 && text.startsWith("\"")) {
      name = ESCAPE.matcher(text.substring(1, text.length() - 1)).replaceAll("$1");
    } else if (text.length() > 1 && text.startsWith("“")) {
      name = text.substring(1, text.length() - 1);
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new Converter<>(
        (text, node) -> {
          if (text.chars().anyMatch(c -> (c < ' ' && c != '\t') || c >= 0xFFFE)) {
            throw new ValueConverterException(
                "this name holds a control character; remove it", node, null);
          }
          return nameOf(text);
        },
        Words::quoted);
  }

  @ValueConverter(rule = "Label")
  public IValueConverter<String> label() {
    return name();
  }

  @ValueConverter(rule = "Variable")
  public IValueConverter<String> variable() {
    return name();
  }

  @ValueConverter(rule = "Identifier")
  public IValueConverter<String> identifier() {
    return name();
  }

  @ValueConverter(rule = "Quoted")
  public IValueConverter<String> quoted() {
    return name();
  }

  @ValueConverter(rule = "SettingKey")
  public IValueConverter<String> settingKey() {
    return new Converter<>(
        (text, node) -> nameOf(text).replace(" ", "").replaceAll("[−–]", "-"), key -> key);
  }

  @ValueConverter(rule = "Natural")
  public IValueConverter<BigInteger> natural() {
    return integer();
  }

  @ValueConverter(rule = "Integer")
  public IValueConverter<BigInteger> integer() {
    return new Converter<>(
        (text, node) -> {
          String digits = text.replace(" ", "").replace('−', '-').replace('–', '-');
          try {
            return new BigInteger(digits);
          } catch (NumberFormatException e) {
            throw new ValueConverterException(
                "a whole number is missing here; write one such as 3", node, null);
          }
        },
        BigInteger::toString);
  }

  private record Converter<T>(BiFunction<String, INode, T> read, Function<T, String> write)
      implements IValueConverter<T> {
    @Override
    public T toValue(String text, INode node) {
      return read.apply(Objects.requireNonNullElse(text, ""), node);
    }

    @Override
    public String toString(T value) {
      return write.apply(value);
    }
  }
}
