#include <csignal>
#include <filesystem>
#include <optional>
#include <ostream>
#include <random>
#include <tuple>

#include <fcntl.h>
#include <fmt/core.h>
#include <linux/limits.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/files.hpp>

#include "text/descriptor.hpp"

namespace codomata {
namespace {

constexpr mode_t new_file_mode = 0666;

// A fresh name in a folder. While it exists, signals to this thread wait, so none can leave it behind.
class PassingName {
 public:
  explicit PassingName(const std::filesystem::path& folder) {
    std::random_device random;
    path_ = folder / fmt::format(".codomata-{:08x}{:08x}", random(), random());
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &earlier_mask_);
  }
  PassingName(const PassingName&) = delete;
  PassingName& operator=(const PassingName&) = delete;
  ~PassingName() {
    ::unlink(path_.c_str());
    pthread_sigmask(SIG_SETMASK, &earlier_mask_, nullptr);
  }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
  sigset_t earlier_mask_{};
};

// Until it has the permissions of an old file, a new one is its owner's alone.
Descriptor create_new_file(const std::filesystem::path& path, const std::filesystem::path& target,
                           std::string_view name) {
  const mode_t mode = ::access(target.c_str(), F_OK) == 0 ? S_IRUSR | S_IWUSR : new_file_mode;
  Descriptor file(::open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode));
  if (!file.is_open()) throw_file_error("write", name);
  return file;
}

// Copies the extended attributes that hold access rights or the user's own notes, and drops the ACL that a
// new file takes from its folder. Returns false if the rights may now differ.
bool copy_attributes(const std::filesystem::path& from, int to) {
  bool keeps_rights =
      ::fremovexattr(to, "system.posix_acl_access") == 0 || errno == ENODATA || errno == ENOTSUP;
  std::string names(XATTR_LIST_MAX, '\0');
  const ssize_t size = ::listxattr(from.c_str(), names.data(), names.size());
  if (size < 0) return keeps_rights && errno == ENOTSUP;
  names.resize(size);
  std::string value(XATTR_SIZE_MAX, '\0');
  for (const std::string_view name : split(names, '\0')) {  // so each ends in a zero
    const bool is_acl = name.starts_with("system.");
    if (!is_acl && !name.starts_with("user.") && name != "security.selinux") continue;
    const ssize_t length = ::getxattr(from.c_str(), name.data(), value.data(), value.size());
    const bool is_copied = length >= 0 && ::fsetxattr(to, name.data(), value.data(), length, 0) == 0;
    if (is_acl && !is_copied) keeps_rights = false;
  }
  return keeps_rights;
}

std::filesystem::path folder_of(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

// The new content of a regular file. It has no name until install(), so however the process ends
// before then, the system removes it and the old file stays.
class Replacement {
 public:
  // `target` is no symbolic link. Messages call it `name`.
  Replacement(std::filesystem::path target, std::string name)
      : target_(std::move(target)), name_(std::move(name)) {
    if (::access(target_.c_str(), W_OK) != 0 && (errno != ENOENT || !target_.has_filename())) {
      throw_file_error("write", name_);
    }
#ifdef O_TMPFILE
    content_ = Descriptor(::open(folder_of(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, new_file_mode));
#endif
    if (!content_.is_open())
      content_ = create_new_file(PassingName(folder_of(target_)).path(), target_, name_);
  }

  [[nodiscard]] int descriptor() const { return content_.number(); }

  void install() {
    const PassingName passing(folder_of(target_));
    link_or_copy_to(passing.path());
    if (::rename(passing.path().c_str(), target_.c_str()) != 0) throw_file_error("replace", name_);
  }

 private:
  void link_or_copy_to(const std::filesystem::path& path) const {
    inherit_from_target(descriptor());
    const std::string self = fmt::format("/proc/self/fd/{}", descriptor());
    if (::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0) return;

    // Only a file from O_TMPFILE can be given a name, and not all file systems have those.
    const Descriptor copy = create_new_file(path, target_, name_);
    inherit_from_target(copy.number());
    if (::lseek(descriptor(), 0, SEEK_SET) != 0) throw_file_error("write", name_);
    DescriptorReader reader(descriptor(), name_);
    DescriptorWriter writer(copy.number(), name_);
    std::string chunk(std::size_t{1} << 20, '\0');
    while (const std::streamsize size = reader.sgetn(chunk.data(), std::ssize(chunk)))
      writer.sputn(chunk.data(), size);
    writer.pubsync();
    if (::fsync(copy.number()) != 0) throw_file_error("write", name_);
  }

  // Gives a file the target's owner and permissions, as far as the user may, and never wider ones. Some file
  // systems report a full disk only when they flush, so it also flushes before an old file is given up.
  void inherit_from_target(int descriptor) const {
    struct stat old {};
    if (::stat(target_.c_str(), &old) != 0) return;
    const bool keeps_group = ::fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                             ::fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
    mode_t mode = old.st_mode & 0777;
    // Another group gets no more than everyone had. Under an ACL, the group's bits are the mask for all its
    // entries.
    if (!keeps_group) mode &= ~mode_t{S_IRWXG} | (mode & S_IRWXO) << 3;
    if (!copy_attributes(target_, descriptor)) mode &= S_IRWXU;
    std::ignore = ::fchmod(descriptor, mode);
    if (::fsync(descriptor) != 0 && errno != EINVAL) throw_file_error("write", name_);
  }

  std::filesystem::path target_;
  std::string name_;
  Descriptor content_;
};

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

}  // namespace

// Output goes into a replacement for a regular file, or else directly to a descriptor.
struct OutputFile::State {
  explicit State(const std::string& path)
      : name(path == "-" ? "standard output" : path), descriptor(open_destination(path)) {
    stream.exceptions(std::ios::badbit);
  }

  int open_destination(const std::string& path) {
    const std::filesystem::path target = final_target(path);
    struct stat status {};
    if (const auto inherited = path == "-" ? STDOUT_FILENO : descriptor_named(target)) {
      direct = duplicate_descriptor(*inherited);
    } else if (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
      direct = Descriptor(::open(path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
    } else {
      return replacement.emplace(target, name).descriptor();
    }
    if (!direct.is_open()) throw_file_error("write", name);
    return direct.number();
  }

  std::string name;
  Descriptor direct;
  std::optional<Replacement> replacement;
  int descriptor;
  DescriptorWriter buffer{descriptor, name};
  std::ostream stream{&buffer};
  bool is_committed = false;
};

OutputFile::OutputFile(const std::string& path) : state_(std::make_unique<State>(path)) {}

OutputFile::~OutputFile() {
  if (state_->replacement) return;
  state_->stream.exceptions(std::ios::goodbit);  // only commit() can report a failure
  state_->stream.flush();
}

std::ostream& OutputFile::stream() { return state_->stream; }
bool OutputFile::is_terminal() const { return ::isatty(state_->descriptor) == 1; }

void OutputFile::commit() {
  if (!state_->stream)
    throw error_about(state_->name, fmt::format("cannot write {}: an earlier write failed", state_->name));
  state_->stream.flush();
  if (state_->replacement && !state_->is_committed) state_->replacement->install();
  state_->is_committed = true;
}

}  // namespace codomata
