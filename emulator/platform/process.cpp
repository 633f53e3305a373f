#include "emulator/platform/process.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>

#include "emulator/platform/files.h"
#include "emulator/platform/terminal.h"
#include "mmu/errors.h"
#include "replacement/words.h"

namespace pagelab {

ChildProcess::ChildProcess(std::vector<std::string> command, const std::string& if_missing) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw IoError("cannot make a pipe: " + std::generic_category().message(errno));
  }
  const Descriptor writing(ends[1]);
  report_ = read_from(Descriptor(ends[0]), command.front());

  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions{};
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, writing.number(), kReportDescriptor);
  const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error == ENOENT) {
    throw InputError(if_missing);
  }
  if (error != 0) {
    throw IoError(command.front() + ": cannot start: " + std::generic_category().message(error));
  }
}

ChildProcess::~ChildProcess() {
  if (id_ != 0) {
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }
}

int ChildProcess::wait() {
  int status = 0;
  while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    stop_if_interrupted();
  }
  id_ = 0;
  return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

void* library_symbol(const std::string& path, const char* name) {
  (void)open_input(path);  // Its errors are clearer than the loader's.
  // Absolute, or the loader would search the system's folders.
  void* library = dlopen(std::filesystem::absolute(path).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (library == nullptr) {
    throw InputError(printable(path) + ": cannot be loaded as a plugin: " + printable(dlerror()));
  }
  return dlsym(library, name);
}

}  // namespace pagelab
