// File descriptors, and stream buffers over them that throw an InputError with the file's name.
#pragma once

#include <streambuf>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace codomata {

// Throws "cannot VERB NAME: cause", with the cause that errno holds.
[[noreturn]] void throw_file_error(std::string_view verb, std::string_view name);

// Owns a file descriptor, or none if the number is negative.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }

 private:
  int number_;
};

[[nodiscard]] Descriptor duplicate_descriptor(int descriptor);

class DescriptorReader final : public std::streambuf {
 public:
  DescriptorReader(int descriptor, std::string name);

 private:
  int_type underflow() override;
  std::streamsize xsgetn(char* data, std::streamsize size) override;
  [[nodiscard]] std::streamsize read_some(char* data, std::streamsize size) const;

  int descriptor_;
  std::string name_;
  std::vector<char> buffer_;
};

class DescriptorWriter final : public std::streambuf {
 public:
  DescriptorWriter(int descriptor, std::string name);

 private:
  int_type overflow(int_type byte) override;
  std::streamsize xsputn(const char* data, std::streamsize size) override;
  int sync() override;
  void write_all(const char* data, std::streamsize size) const;

  int descriptor_;
  std::string name_;
  std::vector<char> buffer_;
};

}  // namespace codomata
