package org.lacuna.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Memory;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importPackages("org.lacuna.engine")
          .that(DescribedPredicate.not(JavaClass.Predicates.simpleNameEndingWith("Test")));

  @Test
  void theSecondImplementationSharesOnlyArithmeticAndPermutations() {
    classes()
        .that()
        .resideInAPackage("..engine.cones.symmetric")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "..engine.cones.symmetric",
                    "..engine.foundations.arith",
                    "..engine.foundations.run",
                    "java..",
                    "org.jspecify..",
                    "")
                .or(JavaClass.Predicates.equivalentTo(Permutation.class)))
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine.cones.placing",
            "..engine.cones.hull",
            "..engine.cones.pyramid",
            "..engine.cones.simplex",
            "..engine.cones.reduction",
            "..engine.cones.cone",
            "..engine.foundations.arith")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..engine.cones.symmetric")
        .check(ENGINE);
  }

  @Test
  void theCheckerTrustsOnlyVectors() {
    classes()
        .that()
        .resideInAPackage("..engine.evidence.verify")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "..engine.evidence.verify", "java..", "org.jspecify..", "")
                .or(
                    JavaClass.Predicates.belongToAnyOf(
                        IntVector.class, RationalVector.class, CheckFailedException.class)))
        .check(ENGINE);
  }

  @Test
  void onlyMemoryAsksForTheSizeOfTheHeap() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Memory.class)
        .should()
        .callMethod(Runtime.class, "maxMemory")
        .orShould()
        .callMethod(Runtime.class, "freeMemory")
        .check(ENGINE);
  }

  /** From the bottom up. A package imports only those of earlier lines. */
  private static final List<String> LAYERS =
      List.of(
          "arith run",
          "sets",
          "group verify",
          "cone symmetric",
          "hull simplex reduction slices completion groebner",
          "pyramid markov",
          "graver faces",
          "partitions",
          "placing",
          "engine",
          "hilbert facets triangulate design",
          "certify holes constraints fit proof series",
          "normal margins",
          "count exact ring suppression",
          "api");

  private static int layerOf(JavaClass type) {
    String name = type.getPackageName().replaceFirst(".*\\.", "");
    return IntStream.range(0, LAYERS.size())
        .filter(i -> List.of(LAYERS.get(i).split(" ")).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is in no layer"));
  }

  @Test
  void importsRunDownwards() {
    Set<String> upwards = new TreeSet<>();
    for (JavaClass type : new ClassFileImporter().importPackages("org.lacuna.engine")) {
      if (type.getName().matches(".*(Test|RandomCones|BruteForce|Proofs|Designs)(\\$.*)?")) {
        continue;
      }
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("org.lacuna")
            && !target.getPackageName().equals(type.getPackageName())
            && layerOf(target) >= layerOf(type)) {
          upwards.add(type.getName() + " -> " + target.getName());
        }
      }
    }
    assertEquals(Set.of(), upwards);
  }
}
