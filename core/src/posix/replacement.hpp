#pragma once

#include <filesystem>
#include <string>

#include "text/descriptor.hpp"

namespace codomata {

// The new content of a regular file. It has no name until install(), so however the process ends
// before then, the system removes it and the old file stays.
class Replacement {
 public:
  // `target` is no symbolic link. Messages call it `name`.
  Replacement(std::filesystem::path target, std::string name);

  [[nodiscard]] int descriptor() const { return content_.number(); }
  void install();

 private:
  void link_or_copy_to(const std::filesystem::path& path) const;
  void inherit_from_target(int descriptor) const;

  std::filesystem::path target_;
  std::string name_;
  Descriptor content_;
};

}  // namespace codomata
