#include "replacement.hpp"

#include <csignal>
#include <random>
#include <tuple>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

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

Descriptor create_new_file(const std::filesystem::path& path, std::string_view name) {
  Descriptor file(::open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode));
  if (!file.is_open()) throw_file_error("write", name);
  return file;
}

std::filesystem::path folder_of(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

}  // namespace

Replacement::Replacement(std::filesystem::path target, std::string name)
    : target_(std::move(target)), name_(std::move(name)) {
  if (::access(target_.c_str(), W_OK) != 0 && (errno != ENOENT || !target_.has_filename())) {
    throw_file_error("write", name_);
  }
#ifdef O_TMPFILE
  content_ = Descriptor(::open(folder_of(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, new_file_mode));
#endif
  if (!content_.is_open()) content_ = create_new_file(PassingName(folder_of(target_)).path(), name_);
}

void Replacement::install() {
  const PassingName passing(folder_of(target_));
  link_or_copy_to(passing.path());
  if (::rename(passing.path().c_str(), target_.c_str()) != 0) throw_file_error("replace", name_);
}

void Replacement::link_or_copy_to(const std::filesystem::path& path) const {
  inherit_from_target(descriptor());
  const std::string self = fmt::format("/proc/self/fd/{}", descriptor());
  if (::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0) return;

  // Only a file from O_TMPFILE can be given a name, and not all file systems have those.
  const Descriptor copy = create_new_file(path, name_);
  inherit_from_target(copy.number());
  if (::lseek(descriptor(), 0, SEEK_SET) != 0) throw_file_error("write", name_);
  DescriptorReader reader(descriptor(), name_);
  DescriptorWriter writer(copy.number(), name_);
  std::string piece(std::size_t{1} << 20, '\0');
  while (const std::streamsize size = reader.sgetn(piece.data(), std::ssize(piece)))
    writer.sputn(piece.data(), size);
  writer.pubsync();
  if (::fsync(copy.number()) != 0) throw_file_error("write", name_);
}

// Gives a file the target's owner and permissions, as far as the user may. Some file systems report a
// full disk only when they flush, so it also flushes before an old file is given up.
void Replacement::inherit_from_target(int descriptor) const {
  struct stat old {};
  if (::stat(target_.c_str(), &old) != 0) return;
  if (::fchown(descriptor, old.st_uid, old.st_gid) != 0) {
    std::ignore = ::fchown(descriptor, static_cast<uid_t>(-1), old.st_gid);
  }
  std::ignore = ::fchmod(descriptor, old.st_mode & 0777);
  if (::fsync(descriptor) != 0 && errno != EINVAL) throw_file_error("write", name_);
}

}  // namespace codomata
