// Generated identifiers against those of the C and POSIX headers.
#include <algorithm>
#include <iterator>
#include <set>
#include <sstream>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

std::string standard_includes() {
  std::istringstream names(
      "aio arpa/inet assert complex cpio ctype dirent dlfcn errno fcntl fenv float fmtmsg fnmatch ftw glob "
      "grp "
      "iconv inttypes iso646 langinfo libgen limits locale math monetary mqueue net/if netdb netinet/in "
      "netinet/tcp nl_types poll pthread pwd regex sched search semaphore setjmp signal spawn stdalign "
      "stdarg "
      "stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string strings sys/inotify sys/ipc sys/mman "
      "sys/msg sys/resource sys/select sys/sem sys/shm sys/socket sys/stat sys/statvfs sys/time sys/times "
      "sys/timex sys/types sys/uio sys/un sys/utsname sys/wait sysexits syslog tar termios tgmath threads "
      "time "
      "uchar ulimit unistd utime utmpx wchar wctype wordexp");
  std::string text = "#define _GNU_SOURCE\n";
  for (std::string name; names >> name;) text += "#include <" + name + ".h>\n";
  return text;
}

std::set<std::string> identifiers_in(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char byte) { return std::isalnum(byte) == 0 && byte != '_'; }, ' ');
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

std::string c_named(const std::string& code, const std::string& name) {
  return output_of_command({"export", code, "--to", "c", "--name", name});
}

Finished compile_strictly(const std::string& language, const std::string& source,
                          const std::string& program = "") {
  return run_program({"gcc", "-x", language, "-Wall", "-Wextra", "-Werror", "-Wshadow",
                      program.empty() ? "-fsyntax-only" : "-o" + program, "-"},
                     source);
}

}  // namespace

TEST_CASE("generated C compiles after the standard headers under every name that they could clash with") {
  const std::string includes = standard_includes();
  const auto taken = identifiers_in(run_program({"gcc", "-E", "-dD", "-"}, includes).out);
  std::set<std::string> names{"plain"};
  for (const std::string& own : identifiers_in(c_named("a=0,b=10", "zzz") + c_named("gamma", "zzz"))) {
    if (!lower_case(own).starts_with("zzz_")) continue;
    for (const std::string& other : taken) {
      if (other.ends_with(own.substr(3)) && std::isalpha(other[0]) != 0)
        names.insert(lower_case(other.substr(0, other.size() - own.size() + 3)));
    }
  }
  for (const char* name : {"f", "r", "w", "x", "mm", "si"}) CHECK(names.contains(name));
  for (const char* code : {"a=0,b=10", "gamma"}) {
    std::string source = includes;
    for (const std::string& name : names) source += c_named(code, name);
    CHECK(compile_strictly("c", source).err == "");
  }
}

TEST_CASE("a name that unistd.h takes keeps its meaning on each side") {
  const Scratch scratch;
  const Finished run = run_command({"export", "a=0,b=10", "--to", "c", "--name", "x"});
  CHECK(contains(run.err, "must write X_SUCCESS"));
  CHECK(run_command({"export", "a=0,b=10", "--to", "c", "--name", "y"}).err == "");
  const auto program = [](std::string_view success, std::string_view more) {
    return fmt::format(R"(int main(void) {{
      const x_status status = x_decode_all(NULL, 0, 1, NULL, 0).status;
      switch (status) {{ case {}: return status + {}; case X_FULL: case X_BAD_DATA: case X_AMBIGUOUS: break; }}
      return 1;
    }})",
                       success, more);
  };
  const std::string header = "#include <unistd.h>\n";
  const std::string with_access = program("X_SUCCESS", R"(access("/", X_OK) + (X_OK == F_OK))");
  const std::array sources{run.out + program("X_OK", "X_FULL - 1"), header + run.out + with_access,
                           run.out + header + with_access};
  for (const std::string& source : sources) {
    for (const char* language : {"c", "c++"}) {
      REQUIRE(compile_strictly(language, source, scratch.path("program")).err == "");
      CHECK(run_program({scratch.path("program")}).status == 0);
    }
  }
  CHECK(compile_strictly("c", c_named("a=0,b=10", "si") + "si_status kept = SI_OK;").err == "");
}

}  // namespace codomata::testing
