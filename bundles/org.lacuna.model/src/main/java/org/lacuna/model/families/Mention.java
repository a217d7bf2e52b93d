package org.lacuna.model.families;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * A place where a name stands, and what it names.
 *
 * @param declaration where the name is given its meaning, unless it is built in
 * @param help a line about that meaning
 */
public record Mention(String name, Site site, Optional<Site> declaration, String help) {
  /** An entry of a feature of an object. */
  public record Site(EObject object, String feature, int index) {}
}
