#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <codomata/core/files.hpp>

#include "support/refusal.hpp"

namespace codomata {
namespace {

namespace fs = std::filesystem;

// A new folder that holds one file, `old`.
struct FolderWithFile {
  FolderWithFile() {
    REQUIRE(::mkdtemp(folder.data()) != nullptr);
    old = folder + "/old";
    std::ofstream(old) << "before";
  }
  FolderWithFile(const FolderWithFile&) = delete;
  FolderWithFile& operator=(const FolderWithFile&) = delete;
  ~FolderWithFile() { fs::remove_all(folder); }

  [[nodiscard]] auto entries() const { return std::distance(fs::directory_iterator(folder), {}); }

  std::string folder = fs::temp_directory_path() / "codomata-XXXXXX";
  std::string old;
};

std::string content_of_file(const std::string& path) {
  std::ostringstream content;
  content << std::ifstream(path).rdbuf();
  return content.str();
}

void write_whole_file(const std::string& path, std::string_view content) {
  OutputFile file(path);
  file.stream() << content;
  file.commit();
}

// The wait status of a child process that exits with the result of `body`.
int status_of_child(const std::invocable auto& body) {
  const pid_t child = ::fork();
  if (child == 0) ::_exit(body());
  int status = 0;
  REQUIRE(::waitpid(child, &status, 0) == child);
  return status;
}

TEST_CASE_FIXTURE(FolderWithFile, "a file is replaced only on commit, and keeps its permissions") {
  fs::permissions(old, fs::perms(0640));
  OutputFile(old).stream() << std::string(100000, 'x');
  CHECK(content_of_file(old) == "before");
  OutputFile(folder + "/new").stream() << "never" << std::flush;
  write_whole_file(old, "after");
  CHECK(content_of_file(old) == "after");
  CHECK(fs::status(old).permissions() == fs::perms(0640));
  CHECK(entries() == 1);
}

TEST_CASE_FIXTURE(FolderWithFile, "symbolic links are followed, even to a file that is not there yet") {
  fs::create_symlink("old", folder + "/link");
  fs::create_symlink("new", folder + "/dangling");
  fs::create_symlink("loop", folder + "/loop");
  write_whole_file(folder + "/link", "1");
  write_whole_file(folder + "/dangling", "2");
  CHECK(content_of_file(old) == "1");
  CHECK(content_of_file(folder + "/new") == "2");
  CHECK(fs::is_symlink(folder + "/link"));
  CHECK_THROWS_AS(write_whole_file(folder + "/loop", "3"), InputError);
}

TEST_CASE_FIXTURE(FolderWithFile, "small and large transfers keep their order") {
  constexpr std::array sizes{1, 40000, 7, 32767, 32768, 3, 200000, 5};
  std::string expected;
  OutputFile output(old);
  for (const int size : sizes) {
    std::string piece;
    while (std::ssize(piece) < size) piece += static_cast<char>((expected.size() + piece.size()) % 251);
    output.stream() << piece;
    expected += piece;
  }
  output.commit();
  CHECK(content_of_file(old) == expected);

  InputFile input(old);
  std::string read;
  for (const int size : sizes) {
    std::string piece(size, '\0');
    REQUIRE(input.stream().read(piece.data(), size));
    read += piece;
  }
  CHECK(read == expected);
  CHECK(input.stream().get() == EOF);
}

TEST_CASE_FIXTURE(FolderWithFile, "a signal leaves the old file and nothing else") {
  for (const int signal : {SIGINT, SIGTERM, SIGKILL}) {
    const int status = status_of_child([&] {
      static_cast<void>(std::signal(signal, SIG_DFL));
      OutputFile file(old);
      file.stream() << "partial" << std::flush;
      return std::raise(signal);
    });
    CHECK(WTERMSIG(status) == signal);
    CHECK(content_of_file(old) == "before");
    CHECK(entries() == 1);
  }
}

TEST_CASE_FIXTURE(FolderWithFile, "running out of room leaves the old file and nothing else") {
  const int status = status_of_child([&] {
    const rlimit small{1000, 1000};
    if (std::signal(SIGXFSZ, SIG_IGN) == SIG_ERR || ::setrlimit(RLIMIT_FSIZE, &small) != 0) return 2;
    OutputFile file(old);
    const std::string first = refusal_of([&] { file.stream() << std::string(100000, 'x'); });
    const std::string second = refusal_of([&] { file.commit(); });
    return first.ends_with("File too large") && second.ends_with("an earlier write failed") ? 0 : 1;
  });
  CHECK(status == 0);
  CHECK(content_of_file(old) == "before");
  CHECK(entries() == 1);
}

TEST_CASE_FIXTURE(FolderWithFile, "a pipe is written directly, and its closing is reported") {
  const std::string pipe = folder + "/pipe";
  REQUIRE(::mkfifo(pipe.c_str(), 0600) == 0);
  const int reader = ::open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  OutputFile(pipe).stream() << "flushed";
  std::string read(7, '\0');
  CHECK(::read(reader, read.data(), read.size()) == 7);
  CHECK(read == "flushed");

  OutputFile file(pipe);
  CHECK_FALSE(file.is_terminal());
  ::close(reader);
  const auto handler = std::signal(SIGPIPE, SIG_IGN);
  file.stream() << "lost";
  CHECK(refusal_of([&] { file.commit(); }).ends_with("pipe: Broken pipe"));
  static_cast<void>(std::signal(SIGPIPE, handler));
  CHECK(fs::is_fifo(pipe));
}

TEST_CASE_FIXTURE(FolderWithFile, "an inherited descriptor is written where it stands") {
  const int appending = ::open(old.c_str(), O_WRONLY | O_APPEND);
  write_whole_file("/dev/fd/" + std::to_string(appending), " and after");
  ::close(appending);
  CHECK(content_of_file(old) == "before and after");
}

TEST_CASE_FIXTURE(FolderWithFile, "a path that cannot be used is named with the cause") {
  const std::string missing = folder + "/no/file";
  CHECK(refusal_of([&] { InputFile{missing}; }) == "cannot read " + missing + ": No such file or directory");
  CHECK(refusal_of([&] { OutputFile{missing}; }) ==
        "cannot write " + missing + ": No such file or directory");
  CHECK(refusal_of([&] { InputFile{folder}; }).ends_with("it is a folder"));
  CHECK(refusal_of([&] { OutputFile{folder}; }).ends_with("Is a directory"));
  CHECK(refusal_of([&] { OutputFile{""}; }).starts_with("cannot write '': "));
}

}  // namespace
}  // namespace codomata
