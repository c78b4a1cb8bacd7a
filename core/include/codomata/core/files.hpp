// Files and the standard streams, under one convention: the path "-" is standard input or output.
#pragma once

#include <iosfwd>
#include <memory>
#include <string>

namespace codomata {

/// A binary input. A failed read throws an InputError that names the file and the cause.
class InputFile {
 public:
  /// Throws InputError if `path` cannot be read.
  explicit InputFile(const std::string& path);
  ~InputFile();

  [[nodiscard]] std::istream& stream();
  /// The path, or "standard input".
  [[nodiscard]] const std::string& name() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// A binary output that replaces a regular file only on commit(). Devices, pipes and standard
/// output are written directly. A failed write throws an InputError that names the file and the cause.
class OutputFile {
 public:
  /// Throws InputError if `path` cannot be written.
  explicit OutputFile(const std::string& path);
  /// Without commit(), leaves a regular file as it was, and flushes any other output.
  ~OutputFile();

  [[nodiscard]] std::ostream& stream();
  [[nodiscard]] bool is_terminal() const;
  /// Flushes, and puts a regular file in place, behind any symbolic links and with the old file's
  /// permissions and ACL. Write nothing afterwards.
  void commit();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace codomata
