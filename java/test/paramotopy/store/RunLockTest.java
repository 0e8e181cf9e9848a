package paramotopy.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may change a run, and who is said to be working on it. */
final class RunLockTest {
  @TempDir Path home;

  private RunFolder folder(String name) {
    RunFolder folder = new RunFolder(home.resolve(name));
    Disk.createFolder(folder.state());
    return folder;
  }

  @Test
  void lockNamesItsHolderAndTheLikelyCause() {
    RunFolder folder = folder("run");
    try (RunLock lock = RunLock.acquire(folder, "77")) {
      String message =
          assertThrows(RefusedException.class, () -> RunLock.acquire(folder, "")).getMessage();
      assertTrue(message.contains("Slurm job 77") && message.contains("without MPI"), message);
    }
    assertEquals(Optional.empty(), Owner.alive(folder));
    RunLock.acquire(folder, "").close();
  }

  @Test
  void ofManyThatWantADeadJobsClaimOneGetsIt() {
    RunFolder folder = folder("run");
    Claim dead = Claim.take(folder).orElseThrow();
    for (int round = 0; round < 50; round++) {
      Claim seen = dead;
      List<Claim> winners =
          IntStream.range(0, 8)
              .parallel()
              .mapToObj(
                  newcomer -> {
                    seen.withdraw();
                    return Claim.take(folder);
                  })
              .flatMap(Optional::stream)
              .toList();
      assertEquals(1, winners.size());
      assertFalse(seen.stands());
      dead = winners.get(0);
      assertTrue(dead.stands());
    }
  }

  @Test
  void aDeadProcessesClaimIsWaitedOutOnlyIfItHadOtherRanks() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path file = home.resolve(ended.pid() + "-0@" + Owner.thisHost());
    Claim claim = new Claim(Files.createFile(file).toString());
    assertFalse(claim.mayBeInUse());
    claim.share();
    assertTrue(claim.mayBeInUse());
  }

  @Test
  @Tag("slow")
  void jobThatDiedOnAnotherMachineDoesNotBlock() {
    RunFolder folder = folder("run");
    new Owner("elsewhere", 1, "5", 0, 0, 0, 0).write(folder);
    List<String> said = new ArrayList<>();
    try (RunLock lock = RunLock.acquire(folder, "6", said::add)) {
      assertEquals("6", Owner.alive(folder).orElseThrow().job());
    }
    assertEquals(
        List.of(
            "Watching for up to 4 s for signs of life from process 1 on elsewhere, in Slurm job 5."),
        said);
    assertFalse(Files.exists(Owner.file(folder)));
  }

  @Test
  @Tag("slow")
  void jobThatJustDiedOnAMachineWhoseClockIsAheadIsNotSaidToRun() {
    RunFolder folder = folder("run");
    new Owner("elsewhere", 1, "", System.currentTimeMillis() + 3_600_000, 0, 0, 0).write(folder);
    assertEquals(Optional.empty(), Owner.alive(folder));
  }

  @Test
  void theHeartbeatTellsHowLongAgoTheLastBatchCame() {
    RunFolder folder = folder("run");
    try (RunLock lock = RunLock.acquire(folder, "")) {
      lock.report(5, 1);
      assertTrue(Polling.await(() -> Owner.alive(folder).orElseThrow().idle() >= 1, 60));
    }
  }

  @Test
  void aHolderThatHasLostItsRunCanChangeNothingInIt() {
    RunFolder folder = folder("run");
    RunFolder other = folder("run2");
    Disk.write(folder.input(), "theirs");
    try (RunLock lock = RunLock.acquire(folder, "")) {
      Claim.on(folder).orElseThrow().withdraw();
      assertFalse(lock.isHeld());
      assertThrows(RefusedException.class, () -> Disk.write(folder.input(), "ours"));
      assertThrows(RefusedException.class, () -> Disk.delete(folder.input()));
      assertThrows(RefusedException.class, () -> Disk.createFolder(folder.step2()));
      Disk.write(other.input(), "ours");
    }
    assertEquals("theirs", Disk.readText(folder.input()));
    RunLock.acquire(folder, "").close();
  }

  /** Another process, which has the lock and no heartbeat until it is ended. */
  private static Process holdLock(RunFolder folder) throws IOException {
    String hold =
        "import fcntl, sys; file = open(sys.argv[1], 'w'); fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB);"
            + " print(flush=True); sys.stdin.read()";
    Process holder = new ProcessBuilder("python3", "-c", hold, folder.state() + "/lock").start();
    holder.getInputStream().read();
    return holder;
  }

  @Test
  @Tag("slow")
  void lockThatTheServerKeepsForALostMachineIsBrokenButNotThatOfAStoppedProcessHere()
      throws Exception {
    RunFolder folder = folder("run");
    Process holder = holdLock(folder);
    try {
      new Owner(Owner.thisHost(), holder.pid(), "", 0, 0, 0, 0).write(folder);
      assertThrows(RefusedException.class, () -> RunLock.acquire(folder, ""));

      new Owner("elsewhere", 1, "5", 0, 0, 0, 0).write(folder);
      try (RunLock lock = RunLock.acquire(folder, "6")) {
        assertEquals("6", Owner.alive(folder).orElseThrow().job());
        Process next = holdLock(folder);
        next.getOutputStream().close();
        assertEquals(1, next.waitFor(), "the new file is locked");
      }
      assertTrue(holder.isAlive());
      RunLock.acquire(folder, "").close();
    } finally {
      holder.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -3_600_000, 3_600_000})
  void heartbeatBlocksWhereLocksDoNotReachAcrossMachinesWhateverTheirClocks(long ahead) {
    RunFolder folder = folder("run");
    AtomicBoolean alive = new AtomicBoolean(true);
    Runnable beat =
        () ->
            new Owner("elsewhere", 1, "", System.currentTimeMillis() + ahead, 0, 0, 0)
                .write(folder);
    beat.run();
    CompletableFuture<Void> heart =
        CompletableFuture.runAsync(
            () -> {
              while (alive.get()) {
                beat.run();
                LockSupport.parkNanos(10_000_000);
              }
            });
    try {
      Exception refusal = assertThrows(RefusedException.class, () -> RunLock.acquire(folder, ""));
      assertTrue(refusal.getMessage().contains("on elsewhere"));
      assertEquals("elsewhere", Owner.alive(folder).orElseThrow().host());
    } finally {
      alive.set(false);
      heart.join();
    }
  }
}
