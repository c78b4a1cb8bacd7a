#include <istream>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/files.hpp>

#include "descriptor.hpp"

namespace codomata {
namespace {

Descriptor open_for_reading(const std::string& path, std::string_view name) {
  Descriptor file = path == "-" ? duplicate_descriptor(STDIN_FILENO)
                                : Descriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status {};
  if (!file.is_open() || ::fstat(file.number(), &status) != 0) throw_file_error("read", name);
  if (S_ISDIR(status.st_mode)) throw error_about(name, fmt::format("cannot read {}: it is a folder", name));
  return file;
}

}  // namespace

struct InputFile::State {
  explicit State(const std::string& path)
      : name(path == "-" ? "standard input" : path), file(open_for_reading(path, name)) {
    stream.exceptions(std::ios::badbit);
  }

  std::string name;
  Descriptor file;
  DescriptorReader buffer{file.number(), name};
  std::istream stream{&buffer};
};

InputFile::InputFile(const std::string& path) : state_(std::make_unique<State>(path)) {}
InputFile::~InputFile() = default;

std::istream& InputFile::stream() { return state_->stream; }
const std::string& InputFile::name() const { return state_->name; }

}  // namespace codomata
