#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <ostream>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <codomata/automata/picture_file.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>
#include <codomata/core/files.hpp>

namespace codomata {
namespace {

constexpr std::array<std::string_view, 4> picture_extensions{"dot", "svg", "png", "pdf"};

[[noreturn]] void throw_cannot_run_graphviz(int cause) {
  throw InputError("cannot run Graphviz: " + std::generic_category().message(cause));
}

[[noreturn]] void throw_no_graphviz() {
  throw InputError(
      "an image needs Graphviz's program 'dot', which is not on the PATH; "
      "install the package graphviz, or write a .dot file");
}

bool is_whole_image(std::string_view bytes, PictureFormat format) {
  constexpr std::array<std::string_view, 4> endings{"}", "</svg>", "IEND\xae\x42\x60\x82", "%%EOF"};
  return without_outer_spaces(bytes).ends_with(endings.at(static_cast<std::size_t>(format)));
}

// A file with no name. Unlike a pipe it never fills, so neither process can wait for the other.
class NamelessFile {
 public:
  explicit NamelessFile(std::string_view content = "") : file_(std::tmpfile(), &std::fclose) {
    if (!file_ || std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw_cannot_run_graphviz(errno);
    }
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  [[nodiscard]] std::string content() const {
    std::string bytes;
    std::array<char, 1 << 14> block{};
    while (true) {
      const ssize_t size = pread(descriptor(), block.data(), block.size(), static_cast<off_t>(bytes.size()));
      if (size < 0) throw_cannot_run_graphviz(errno);
      if (size == 0) return bytes;
      bytes.append(block.data(), static_cast<std::size_t>(size));
    }
  }

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

// Returns the status that waitpid() gives. There is none if this process ignores SIGCHLD, or reaps children
// itself.
std::optional<int> run_graphviz(std::string option, const NamelessFile& in, const NamelessFile& out,
                                const NamelessFile& messages) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, messages.descriptor(), STDERR_FILENO);
  std::string program = "dot";
  const std::array<char*, 3> words{program.data(), option.data(), nullptr};
  pid_t child = 0;
  const int cause = posix_spawnp(&child, program.c_str(), &actions, nullptr, words.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (cause == ENOENT) throw_no_graphviz();
  if (cause != 0) throw_cannot_run_graphviz(cause);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno == ECHILD) return std::nullopt;
    if (errno != EINTR) throw_cannot_run_graphviz(errno);
  }
  // POSIX also lets a child report it so, as under qemu-user. A broken install gives that status with a
  // message.
  if (WIFEXITED(status) && WEXITSTATUS(status) == 127 && messages.content().empty()) throw_no_graphviz();
  return status;
}

}  // namespace

PictureFormat picture_format_of(const std::string& path) {
  const std::string extension = lower_case(std::filesystem::path(path).extension().string());
  if (extension.empty() || extension == ".gv") return PictureFormat::dot;
  for (std::size_t at = 0; at < picture_extensions.size(); ++at) {
    if (extension.substr(1) == picture_extensions.at(at)) return static_cast<PictureFormat>(at);
  }
  throw error_about(
      path, fmt::format("cannot draw to {}: the name must end in .dot, .svg, .png or .pdf", in_quotes(path)));
}

std::string render_dot(std::string_view dot, PictureFormat format) {
  if (format == PictureFormat::dot) return std::string(dot);
  const NamelessFile image;
  const NamelessFile messages;
  const std::string option = fmt::format("-T{}", picture_extensions.at(static_cast<std::size_t>(format)));
  const auto status = run_graphviz(option, NamelessFile(dot), image, messages);
  std::string bytes = image.content();
  if (status ? status == 0 && !bytes.empty() : is_whole_image(bytes, format)) return bytes;
  if (status && WIFSIGNALED(*status))
    throw InputError(fmt::format("Graphviz was ended by signal {}", WTERMSIG(*status)));
  const std::string message(without_outer_spaces(messages.content()));
  throw InputError("Graphviz failed: " + (message.empty() ? "it gave no picture and no reason" : message));
}

void save_picture(std::string_view dot, const std::string& path) {
  const std::string bytes = render_dot(dot, picture_format_of(path));
  OutputFile out(path);
  out.stream() << bytes;
  out.commit();
}

}  // namespace codomata
