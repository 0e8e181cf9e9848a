package paramotopy;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import paramotopy.engine.Engine;

class ArchitectureTest {
  @Test
  void packagesHaveNoCycles() throws Exception {
    Path classes =
        Path.of(Engine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    slices()
        .matching("paramotopy.(**)")
        .should()
        .beFreeOfCycles()
        .check(new ClassFileImporter().importPath(classes));
  }
}
