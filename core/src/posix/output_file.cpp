#include <filesystem>
#include <istream>
#include <optional>
#include <ostream>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>
#include <codomata/core/files.hpp>

#include "replacement.hpp"
#include "text/descriptor.hpp"

namespace codomata {
namespace {

// The descriptor that a path such as /dev/fd/1 names.
std::optional<int> descriptor_named(const std::filesystem::path& path) {
  std::error_code ignored;
  const auto number = to_unsigned(path.filename().native());
  if (!number || *number > INT32_MAX || !equivalent(path.parent_path(), "/dev/fd", ignored))
    return std::nullopt;
  return static_cast<int>(*number);
}

// The end of a chain of symbolic links, which need not exist. Opening it reports a loop.
std::filesystem::path final_target(std::filesystem::path path) {
  constexpr int most_links = 64;
  for (int links = 0; links < most_links && !descriptor_named(path); ++links) {
    std::error_code is_no_link;
    const std::filesystem::path target = read_symlink(path, is_no_link);
    if (is_no_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

// Where output goes: into a replacement for a regular file, or else directly to a descriptor.
struct Destination {
  Destination(const std::string& path, const std::string& name) {
    const std::filesystem::path target = final_target(path);
    struct stat status {};
    if (const auto inherited = path == "-" ? STDOUT_FILENO : descriptor_named(target)) {
      direct = duplicate_descriptor(*inherited);
    } else if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
      direct = Descriptor(::open(path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
    } else {
      replacement.emplace(target, name);
    }
    if (descriptor() < 0) throw_file_error("write", name);
  }

  [[nodiscard]] int descriptor() const { return replacement ? replacement->descriptor() : direct.number(); }

  Descriptor direct;
  std::optional<Replacement> replacement;
};

}  // namespace

struct OutputFile::State {
  explicit State(const std::string& path)
      : name(path == "-" ? "standard output" : path), destination(path, name) {
    stream.exceptions(std::ios::badbit);
  }

  std::string name;
  Destination destination;
  DescriptorWriter buffer{destination.descriptor(), name};
  std::ostream stream{&buffer};
  bool is_committed = false;
};

OutputFile::OutputFile(const std::string& path) : state_(std::make_unique<State>(path)) {}

OutputFile::~OutputFile() {
  if (state_->destination.replacement) return;
  state_->stream.exceptions(std::ios::goodbit);  // only commit() can report a failure
  state_->stream.flush();
}

std::ostream& OutputFile::stream() { return state_->stream; }
bool OutputFile::is_terminal() const { return ::isatty(state_->destination.descriptor()) == 1; }

void OutputFile::commit() {
  if (!state_->stream)
    throw InputError(fmt::format("cannot write {}: an earlier write failed", state_->name));
  state_->stream.flush();
  if (state_->destination.replacement && !state_->is_committed) state_->destination.replacement->install();
  state_->is_committed = true;
}

}  // namespace codomata
