package paramotopy.cluster;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and loads Open MPI's Java bindings, which are on no class path. */
final class Bindings extends URLClassLoader {
  private static final String WIRE = "paramotopy.cluster.openmpi.OpenMpi";
  private static final String JAR_VARIABLE = "PARAMOTOPY_MPI_JAR";

  /** Where distributions put the native half. Not every JVM looks there. */
  private static final List<Path> SYSTEM_FOLDERS =
      List.of(Path.of("/usr/lib/x86_64-linux-gnu"), Path.of("/usr/lib64/openmpi/lib"));

  private final Path jar;

  private Bindings(Path jar, Path adapter) throws IOException {
    super(new URL[] {jar.toUri().toURL(), adapter.toUri().toURL()}, Wire.class.getClassLoader());
    this.jar = jar;
  }

  /** Joins the MPI job. The wire belongs to the calling thread. */
  static Wire connect(Map<String, String> environment) {
    Path ours = Path.of(System.getProperty("paramotopy.lib", "lib"), "mpi");
    Path adapter = ours.resolve("paramotopy-mpi.jar");
    if (!Files.isRegularFile(adapter)) {
      throw new ClusterException(
          "MPI support is not built: " + adapter + " is missing. Run ci/setup-mpi.", null);
    }
    try {
      Path jar = siteJar(environment).orElse(ours.resolve("mpi.jar")).toRealPath();
      Class<? extends Wire> wire =
          new Bindings(jar, adapter).loadClass(WIRE).asSubclass(Wire.class);
      return wire.getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      throw new ClusterException(
          ("Open MPI's Java bindings cannot be loaded (%s). On Debian, install libopenmpi-dev."
                  + " Elsewhere, use an Open MPI configured with --enable-mpi-java, and put its"
                  + " mpirun on PATH or set %s to its mpi.jar.")
              .formatted(e instanceof InvocationTargetException ? e.getCause() : e, JAR_VARIABLE),
          e);
    }
  }

  /** The jar that was built with the site's Open MPI, and so matches its native half. */
  static Optional<Path> siteJar(Map<String, String> environment) throws IOException {
    String named = environment.getOrDefault(JAR_VARIABLE, "");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    Optional<Path> mpirun =
        Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder).resolve("mpirun"))
            .filter(Files::isExecutable)
            .findFirst();
    if (mpirun.isEmpty()) {
      return Optional.empty();
    }
    Path program = mpirun.get().toRealPath();
    return Stream.of("../lib/mpi.jar", "../lib64/mpi.jar")
        .map(jar -> program.resolveSibling(jar).normalize())
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Prefers the library beside the jar, then the JVM's own search, then the system's folders. */
  @Override
  protected @Nullable String findLibrary(String name) {
    String file = System.mapLibraryName(name);
    Stream<Path> searched =
        Arrays.stream(System.getProperty("java.library.path", "").split(File.pathSeparator))
            .map(Path::of);
    return Stream.concat(
            Stream.of(jar.resolveSibling(file)),
            Stream.concat(searched, SYSTEM_FOLDERS.stream()).map(folder -> folder.resolve(file)))
        .filter(Files::isRegularFile)
        .map(library -> library.toAbsolutePath().toString())
        .findFirst()
        .orElse(null);
  }
}
