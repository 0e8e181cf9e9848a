// For LD_PRELOAD: one call on the files below $FAULT_UNDER meets a full quota.
//
// $FAULT_CALL is write, sync, close or rename, and $FAULT_AT says which of them
// fails, from 1. With $FAULT_AT at 0, all do. A write that fails leaves half of
// its bytes. $FAULT_CALL may also be reply: a rename that is made and yet
// fails, as when an NFS server's answer is lost. The failure creates the file
// $FAULT_MARK.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(name)*)dlsym(RTLD_NEXT, #name))

static int Fails(const char* call, const char* path) {
  static atomic_int calls;
  const char* under = getenv("FAULT_UNDER");
  const int at = atoi(getenv("FAULT_AT"));
  if (strcmp(call, getenv("FAULT_CALL")) != 0 ||
      strncmp(path, under, strlen(under)) != 0 || (++calls != at && at != 0)) {
    return 0;
  }
  REAL(close)(creat(getenv("FAULT_MARK"), 0666));
  return 1;
}

static int FailsOn(const char* call, int file) {
  char link[32];
  char path[PATH_MAX] = {0};
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  return readlink(link, path, sizeof path - 1) > 0 && Fails(call, path);
}

static int Quota(void) {
  errno = EDQUOT;
  return -1;
}

ssize_t write(int file, const void* bytes, size_t count) {
  if (!FailsOn("write", file)) return REAL(write)(file, bytes, count);
  REAL(write)(file, bytes, count / 2);
  return Quota();
}

int fsync(int file) {
  return FailsOn("sync", file) ? Quota() : REAL(fsync)(file);
}

int fdatasync(int file) {
  return FailsOn("sync", file) ? Quota() : REAL(fdatasync)(file);
}

int close(int file) {
  const int fails =
      (fcntl(file, F_GETFL) & O_ACCMODE) != O_RDONLY && FailsOn("close", file);
  const int result = REAL(close)(file);
  return fails ? Quota() : result;
}

int rename(const char* from, const char* to) {
  if (Fails("rename", to)) return Quota();
  const int result = REAL(rename)(from, to);
  if (result != 0 || !Fails("reply", to)) return result;
  errno = ENOENT;
  return -1;
}
