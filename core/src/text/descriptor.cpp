#include "descriptor.hpp"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Transfers of at least this size bypass the buffer.
constexpr std::streamsize stream_buffer_size = 1 << 15;

// Whether a failed call should be made again. Waits if another program made the descriptor non-blocking.
bool can_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

void throw_file_error(std::string_view verb, std::string_view name) {
  const std::string cause = std::generic_category().message(errno);
  throw error_about(name, fmt::format("cannot {} {}: {}", verb, name.empty() ? "''" : name, cause));
}

Descriptor::~Descriptor() {
  if (is_open()) ::close(number_);
}

DescriptorReader::DescriptorReader(int descriptor, std::string name)
    : descriptor_(descriptor), name_(std::move(name)), buffer_(stream_buffer_size) {}

DescriptorReader::int_type DescriptorReader::underflow() {
  const std::streamsize size = read_some(buffer_.data(), stream_buffer_size);
  setg(buffer_.data(), buffer_.data(), buffer_.data() + size);
  return size == 0 ? traits_type::eof() : traits_type::to_int_type(buffer_[0]);
}

std::streamsize DescriptorReader::xsgetn(char* data, std::streamsize size) {
  if (size < stream_buffer_size) return std::streambuf::xsgetn(data, size);
  std::streamsize done = std::streambuf::xsgetn(data, egptr() - gptr());
  for (std::streamsize got = 1; got > 0 && done < size; done += got)
    got = read_some(data + done, size - done);
  return done;
}

std::streamsize DescriptorReader::read_some(char* data, std::streamsize size) const {
  while (true) {
    if (const ssize_t got = ::read(descriptor_, data, size); got >= 0) return got;
    if (!can_retry(descriptor_, POLLIN)) throw_file_error("read", name_);
  }
}

DescriptorWriter::DescriptorWriter(int descriptor, std::string name)
    : descriptor_(descriptor), name_(std::move(name)), buffer_(stream_buffer_size) {
  setp(buffer_.data(), buffer_.data() + buffer_.size());
}

DescriptorWriter::int_type DescriptorWriter::overflow(int_type byte) {
  sync();
  return byte == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(byte));
}

std::streamsize DescriptorWriter::xsputn(const char* data, std::streamsize size) {
  if (size < stream_buffer_size) return std::streambuf::xsputn(data, size);
  sync();
  write_all(data, size);
  return size;
}

int DescriptorWriter::sync() {
  const std::streamsize size = pptr() - pbase();
  setp(pbase(), epptr());
  write_all(buffer_.data(), size);
  return 0;
}

void DescriptorWriter::write_all(const char* data, std::streamsize size) const {
  for (std::streamsize done = 0; done < size;) {
    const ssize_t written = ::write(descriptor_, data + done, size - done);
    if (written < 0 && !can_retry(descriptor_, POLLOUT)) throw_file_error("write", name_);
    done += std::max<ssize_t>(written, 0);
  }
}

Descriptor duplicate_descriptor(int descriptor) {
  return Descriptor(::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
}

}  // namespace codomata
