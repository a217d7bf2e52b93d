package org.lacuna.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.run.CheckFailedException;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importPackages("org.lacuna.engine")
          .that(DescribedPredicate.not(JavaClass.Predicates.simpleNameEndingWith("Test")));

  @Test
  void theSecondImplementationSharesOnlyArithmeticAndPermutations() {
    classes()
        .that()
        .resideInAPackage("..engine.symmetric")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "..engine.symmetric",
                    "..engine.arith",
                    "..engine.run",
                    "java..",
                    "org.jspecify..",
                    "")
                .or(JavaClass.Predicates.equivalentTo(Permutation.class)))
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine.placing", "..engine.reduction", "..engine.cone", "..engine.arith")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..engine.symmetric")
        .check(ENGINE);
  }

  @Test
  void theCheckerTrustsOnlyVectors() {
    classes()
        .that()
        .resideInAPackage("..engine.verify")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "..engine.verify", "java..", "org.jspecify..", "")
                .or(
                    JavaClass.Predicates.belongToAnyOf(
                        IntVector.class, RationalVector.class, CheckFailedException.class)))
        .check(ENGINE);
  }
}
