#include <stdexcept>

#include <google/protobuf/io/coded_stream.h>

#include "peers.hpp"

namespace codomata::peers {

void protobuf_decode(std::span<const std::uint8_t> bytes, std::span<std::uint64_t> values) {
  google::protobuf::io::CodedInputStream in(bytes.data(), static_cast<int>(bytes.size()));
  for (std::uint64_t& value : values) {
    if (!in.ReadVarint64(&value)) throw std::runtime_error("protobuf cannot read a varint");
  }
}

}  // namespace codomata::peers
