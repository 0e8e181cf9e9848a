package paramotopy.cluster;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** How this process was started, as told by the variables that launchers set. */
record Launch(Map<String, String> environment) {

  /** Whether this is one of several ranks that Open MPI can join together. */
  boolean isRank() {
    return byMpirun()
        ? number("OMPI_COMM_WORLD_SIZE").orElse(1) > 1
        : environment.containsKey("PMIX_RANK") && srunTasks() > 1;
  }

  /** Whether this is the first of the processes that the launcher started. */
  boolean isFirst() {
    for (String name : new String[] {"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"}) {
      if (number(name).isPresent()) {
        return number(name).getAsInt() == 0;
      }
    }
    return number("SLURM_PROCID").orElse(0) == 0;
  }

  /** What to tell someone who started several copies that cannot work together. */
  Optional<String> mistake() {
    if (byMpirun() || isRank()) {
      return Optional.empty();
    }
    if (srunTasks() > 1) {
      return Optional.of(copies("srun", srunTasks(), "srun --mpi=pmix"));
    }
    int copies = number("PMI_SIZE").orElse(1);
    return copies > 1
        ? Optional.of(copies("The launcher", copies, "Open MPI's mpirun"))
        : Optional.empty();
  }

  private static String copies(String launcher, int copies, String remedy) {
    return ("%s started %d separate copies without Open MPI. They cannot share the work, and only"
            + " one can use a run folder. Start them with %s.")
        .formatted(launcher, copies, remedy);
  }

  /**
   * The CPUs that Slurm granted this task, whether or not it enforces that. Under mpirun they are
   * those of another process, whose variables were inherited.
   */
  OptionalInt grantedCpus() {
    return byMpirun() ? OptionalInt.empty() : number("SLURM_CPUS_PER_TASK");
  }

  boolean boundByMpirun() {
    return environment.containsKey("OMPI_MCA_orte_bound_at_launch");
  }

  private boolean byMpirun() {
    return environment.containsKey("OMPI_COMM_WORLD_SIZE");
  }

  private int srunTasks() {
    return number("SLURM_STEP_NUM_TASKS").orElse(1);
  }

  private OptionalInt number(String name) {
    String text = environment.getOrDefault(name, "");
    return text.matches("[0-9]{1,9}")
        ? OptionalInt.of(Integer.parseInt(text))
        : OptionalInt.empty();
  }
}
