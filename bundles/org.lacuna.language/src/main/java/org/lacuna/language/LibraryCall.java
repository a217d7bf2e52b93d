package org.lacuna.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.model.CallExpr;
import org.lacuna.model.CalledModel;
import org.lacuna.model.Item;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.NumberExpr;
import org.lacuna.model.families.Expansion;
import org.lacuna.model.families.Resolution;
import org.lacuna.model.families.RuleException;
import org.lacuna.model.families.SourceUnit;

/**
 * Expands a call such as {@code Birkhoff(5)} without Xtext, from the library as the build has
 * parsed it. Like {@link PlainModels} it reports nothing: at anything else or wrong it gives up,
 * and {@link Language} reads the text instead.
 */
public final class LibraryCall {
  private static final String PARSED = "library.bin";
  private static final Pattern CALL =
      Pattern.compile("([A-Z][A-Za-z]*+)\\(([0-9]++(?:, ?[0-9]++)*+)\\)");

  private LibraryCall() {}

  /** The build's step: parses the library, and writes it into a folder of classes. */
  public static void main(String[] folder) throws IOException {
    Resource resource = new BinaryResourceImpl();
    resource.getContents().add(EcoreUtil.copy(new Language().library().file()));
    Path file =
        Path.of(folder[0], LibraryCall.class.getPackageName().split("\\.", -1)).resolve(PARSED);
    try (OutputStream out = Files.newOutputStream(file)) {
      resource.save(out, Map.of());
    }
  }

  public static Optional<Model> of(String text) {
    Matcher written = CALL.matcher(text);
    if (!written.matches()) {
      return Optional.empty();
    }
    LacunaFactory factory = LacunaFactory.eINSTANCE;
    List<String> arguments = List.of(written.group(2).split(", ?", -1));
    CallExpr call = factory.createCallExpr();
    call.setName(written.group(1));
    for (String argument : arguments) {
      NumberExpr number = factory.createNumberExpr();
      number.setValue(new BigInteger(argument));
      Item item = factory.createItem();
      item.setValue(number);
      call.getItems().add(item);
    }
    CalledModel called = factory.createCalledModel();
    called.setValue(call);
    ModelFile file = factory.createModelFile();
    file.getModels().add(called);
    SourceUnit unit = new SourceUnit(file, List.of(new SourceUnit(library(), List.of())));
    if (!Resolution.of(unit, false).problems().isEmpty()) {
      return Optional.empty();
    }
    try {
      Model model = Expansion.of(called, unit);
      model.setName(call.getName() + "(" + String.join(", ", arguments) + ")");
      return Optional.of(model);
    } catch (RuleException e) {
      return Optional.empty();
    }
  }

  private static ModelFile library() {
    Resource resource = new BinaryResourceImpl();
    try (InputStream in = LibraryCall.class.getResourceAsStream(PARSED)) {
      resource.load(Objects.requireNonNull(in), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (ModelFile) resource.getContents().get(0);
  }
}
