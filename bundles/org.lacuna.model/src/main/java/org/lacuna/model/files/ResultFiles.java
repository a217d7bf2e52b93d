package org.lacuna.model.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.Result;
import org.lacuna.model.ResultFile;
import org.lacuna.model.StoredAssumption;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.StoredAssumptions;

/** Saves and loads {@code .lacr} files: EMF resources in XMI that state their format's version. */
public final class ResultFiles {
  /** The version that is written. Every earlier one must stay readable. */
  public static final int FORMAT = 2;

  private static final Pattern VERSION =
      Pattern.compile("<lacuna:ResultFile\\s[^>]*?\\bformat=\"(\\d{1,9})\"");

  /**
   * Without a DTD no entity can expand, and newer Javas would count each quotation mark of a model
   * against the limits on entities.
   */
  private static final Map<String, Object> LOADING =
      Map.of(
          XMLResource.OPTION_PARSER_FEATURES,
          Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
          XMLResource.OPTION_PARSER_PROPERTIES,
          Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0"));

  private ResultFiles() {}

  private static Resource resource() {
    Resource resource = new XMIResourceImpl(URI.createURI("result.lacr"));
    ResourceSetImpl set = new ResourceSetImpl();
    set.getPackageRegistry().put(LacunaPackage.eNS_URI, LacunaPackage.eINSTANCE);
    // EMF would fetch a package that it does not know from its URI. A result file needs no other.
    set.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
    set.getResources().add(resource);
    return resource;
  }

  public static void save(List<? extends Result> results, Path file) {
    ResultFile root = LacunaFactory.eINSTANCE.createResultFile();
    root.setFormat(FORMAT);
    root.getResults().addAll(results);
    Resource resource = resource();
    resource.getContents().add(root);
    AtomicFile.write(
        file,
        out ->
            resource.save(
                out,
                Map.of(
                    XMLResource.OPTION_ENCODING,
                    "UTF-8",
                    XMLResource.OPTION_KEEP_DEFAULT_CONTENT,
                    true)));
  }

  /** The results in a file, which is only ever read. */
  public static List<Result> load(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return load(file, in);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  /** The results in a stream. The path is for messages. */
  public static List<Result> load(Path file, InputStream in) {
    byte[] bytes;
    try {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
    byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, 4096));
    Matcher version =
        VERSION.matcher(new String(head, StandardCharsets.ISO_8859_1).replace("\0", ""));
    if (!version.find()) {
      throw new InputException(
          file + ": this is not a Lacuna result; name a .lacr file that Lacuna has saved");
    }
    if (Integer.parseInt(version.group(1)) > FORMAT) {
      throw new InputException(
          file
              + ": this result has format "
              + version.group(1)
              + ", from a newer Lacuna, and this one reads up to "
              + FORMAT
              + "; update Lacuna to open it");
    }
    Resource resource = resource();
    try {
      resource.load(new ByteArrayInputStream(bytes), LOADING);
    } catch (IOException | RuntimeException e) {
      throw damaged(
          file
              + (resource.getErrors().isEmpty() ? "" : ":" + resource.getErrors().get(0).getLine()),
          "it is cut short or has been altered");
    }
    if (resource.getContents().isEmpty()
        || !(resource.getContents().get(0) instanceof ResultFile root)
        || root.getResults().isEmpty()) {
      throw damaged(file.toString(), "it holds no result");
    }
    root.eAllContents()
        .forEachRemaining(
            object ->
                object.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature -> feature.isRequired() && object.eGet(feature) == null)
                    .findFirst()
                    .ifPresent(
                        feature -> {
                          throw damaged(file.toString(), "an entry lacks its " + feature.getName());
                        }));
    if (root.getFormat() < 2) {
      root.getResults().forEach(ResultFiles::noteLostAssumptions);
    }
    return root.getResults();
  }

  /** Format 1 kept no assumptions, so none of its audits can be called safe. */
  private static void noteLostAssumptions(Result result) {
    if (result instanceof MarginsResult
        && result.getSource().lines().anyMatch(line -> line.startsWith("  release "))) {
      StoredAssumptions.add(
          result,
          List.of(
              Assumption.Kind.NOT_RECORDED
                  .at("", "this audit is from a release that did not record what it assumed")
                  .or("you need to know whether the table is safe", "ask again")
                  .weighing(Assumption.Weight.DOUBTFUL)));
    }
  }

  /**
   * Hands what the workbench has assumed in reading a table to the process that answers about it.
   */
  public static void saveAssumptions(List<Assumption> assumptions, Path file) {
    Resource resource = resource();
    assumptions.forEach(
        assumption -> resource.getContents().add(StoredAssumptions.stored(assumption)));
    AtomicFile.write(file, out -> resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8")));
  }

  public static List<Assumption> loadAssumptions(Path file) {
    Resource resource = resource();
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(in, LOADING);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
    return resource.getContents().stream()
        .map(stored -> StoredAssumptions.read((StoredAssumption) stored))
        .toList();
  }

  /** The error for a result whose content makes no sense. */
  public static InputException damaged(String place, String reason) {
    return new InputException(
        place
            + ": the result is damaged: "
            + reason
            + "; restore the file, or compute the result again");
  }
}
