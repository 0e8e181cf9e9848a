// For LD_PRELOAD: notes what a machine that loses power would leave of its
// files on Lustre, whose servers learn of a name at once and of the data later.
//
// It appends lines "INODE SIZE" to $FAULT_MARK for the files below
// $FAULT_UNDER: when one is opened empty, and when it has been synced. The last
// line for a file says how much of it is safe.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(name)*)dlsym(RTLD_NEXT, #name))

static void Note(const struct stat* file) {
  const int notes =
      REAL(open64)(getenv("FAULT_MARK"), O_WRONLY | O_CREAT | O_APPEND, 0666);
  dprintf(notes, "%lu %ld\n", file->st_ino, file->st_size);
  close(notes);
}

int open64(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const int file = REAL(open64)(path, flags, va_arg(rest, int));
  va_end(rest);
  const char* under = getenv("FAULT_UNDER");
  struct stat status;
  if (file >= 0 && strncmp(path, under, strlen(under)) == 0 &&
      fstat(file, &status) == 0 && status.st_size == 0) {
    Note(&status);
  }
  return file;
}

int fsync(int file) {
  struct stat before;
  if (fstat(file, &before) != 0 || REAL(fsync)(file) != 0) return -1;
  Note(&before);
  return 0;
}

int fdatasync(int file) { return fsync(file); }
