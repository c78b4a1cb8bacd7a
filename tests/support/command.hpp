// Runs programs as a user would.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace codomata::testing {

struct Finished {
  int status;  // or 128 plus the signal
  std::string out;
  std::string err;
};

// Runs a program from the PATH, without a shell, on `input`.
Finished run_program(const std::vector<std::string>& words, const std::string& input = "");
[[nodiscard]] std::string command_path();
// Runs the codomata command.
Finished run_command(std::vector<std::string> words, const std::string& input = "");

// A folder that is removed with its contents at the end of the test.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::string path(const std::string& name) const { return folder_ / name; }
  // Returns the path.
  [[nodiscard]] std::string write(const std::string& name, const std::string& content) const;

 private:
  std::filesystem::path folder_;
};

// Throws if the file is missing.
[[nodiscard]] std::string contents_of(const std::string& path);

[[nodiscard]] inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace codomata::testing
