// Decodes FLAC (RFC 9639) from standard input, and writes the samples: interleaved, signed and little-endian,
// each in as many bytes as it needs.
#include <iostream>
#include <iterator>

#include <codomata/codomata.hpp>

namespace {

using codomata::MsbBitReader, codomata::SignedCoder;
using Samples = std::vector<std::int64_t>;

[[noreturn]] void fail(const MsbBitReader& in, const char* cause) {
  throw codomata::DataError("bit", in.position(), cause);
}

template <class Crc, Crc Polynomial>
Crc crc_of(std::string_view bytes) {
  constexpr int high = 8 * sizeof(Crc) - 8;
  static constexpr auto table = [] {
    std::array<Crc, 256> effects{};
    for (unsigned byte = 0; byte < 256; ++byte) {
      auto crc = static_cast<Crc>(byte << high);
      for (int bit = 0; bit < 8; ++bit)
        crc = static_cast<Crc>(crc << 1 ^ (crc >> high >= 0x80 ? Polynomial : 0));
      effects[byte] = crc;
    }
    return effects;
  }();
  Crc crc = 0;
  for (const char byte : bytes)
    crc = static_cast<Crc>(crc << 8 ^ table[crc >> high ^ static_cast<std::uint8_t>(byte)]);
  return crc;
}

// Rice's code as FLAC has it: a run of zeros for the quotient, and signs folded in.
const SignedCoder& rice(unsigned parameter) {
  static std::array<std::optional<SignedCoder>, 31> coders;
  auto& coder = coders.at(parameter);
  if (!coder)
    coder.emplace(
        codomata::rice(parameter, {.sign = codomata::SignMapping::zigzag, .unary = codomata::Bit::zero}));
  return *coder;
}

// What the prediction missed, in partitions that each have their own code.
void read_residual(MsbBitReader& in, Samples& samples, std::size_t next) {
  const std::uint64_t method = in.read(2);
  if (method > 1) fail(in, "the residual is coded in no known way");
  const unsigned parameter_bits = method == 0 ? 4 : 5;
  const std::size_t partitions = std::size_t{1} << in.read(4);
  const std::size_t size = samples.size() / partitions;
  if (size * partitions != samples.size() || size < next) fail(in, "the partitions do not fit the block");
  for (std::size_t end = size; end <= samples.size(); end += size) {
    const auto parameter = static_cast<unsigned>(in.read(parameter_bits));
    if (parameter + 1 < 1U << parameter_bits) {
      for (const SignedCoder& code = rice(parameter); next < end; ++next) samples[next] = in.read(code);
    } else {
      for (const auto width = static_cast<unsigned>(in.read(5)); next < end; ++next)
        samples[next] = in.read_signed(width);
    }
  }
}

// The first samples are sent as they are. Each later one is predicted from those before it.
void read_predicted(MsbBitReader& in, Samples& samples, unsigned depth, std::size_t order, bool is_fixed) {
  static const std::array<Samples, 5> fixed{{{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}}};
  if (order > samples.size()) fail(in, "the predictor is longer than the block");
  for (std::size_t at = 0; at < order; ++at) samples[at] = in.read_signed(depth);
  Samples coefficients = is_fixed ? fixed.at(order) : Samples(order);
  std::int64_t shift = 0;
  if (!is_fixed) {
    const auto precision = static_cast<unsigned>(in.read(4) + 1);
    shift = in.read_signed(5);
    if (precision == 16 || shift < 0) fail(in, "the predictor is not valid");
    for (std::int64_t& coefficient : coefficients) coefficient = in.read_signed(precision);
  }
  read_residual(in, samples, order);
  const std::int64_t bound = std::int64_t{1} << (depth - 1);
  for (std::size_t at = order; at < samples.size(); ++at) {
    std::int64_t sum = 0;
    for (std::size_t back = 0; back < order; ++back) sum += coefficients[back] * samples[at - 1 - back];
    sum >>= shift;
    if (samples[at] < -bound - sum || samples[at] >= bound - sum) fail(in, "a sample is out of range");
    samples[at] += sum;
  }
}

Samples read_subframe(MsbBitReader& in, std::size_t size, unsigned depth) {
  static const codomata::IntegerCoder unary(codomata::unary({.unary = codomata::Bit::zero}));
  const std::uint64_t type = in.read(7);
  const std::uint64_t wasted_bits = in.read(1) == 1 ? in.read(unary) : 0;
  if (wasted_bits >= depth) fail(in, "the samples have no bits left");
  depth -= static_cast<unsigned>(wasted_bits);
  Samples samples(size);
  if (type == 0) {
    std::ranges::fill(samples, in.read_signed(depth));
  } else if (type == 1) {
    for (std::int64_t& sample : samples) sample = in.read_signed(depth);
  } else if (type >= 8 && type <= 12) {
    read_predicted(in, samples, depth, type - 8, true);
  } else if (type >= 32 && type < 64) {
    read_predicted(in, samples, depth, type - 31, false);
  } else {
    fail(in, "the subframe is of no known type");
  }
  for (std::int64_t& sample : samples) sample <<= wasted_bits;
  return samples;
}

struct Stream {
  std::uint64_t channels;
  unsigned depth;        // the bits of a sample
  std::uint64_t length;  // in samples of one channel, or 0 if it is not known
  std::uint64_t frames_read = 0;
  std::uint64_t samples_read = 0;
};

Stream read_metadata(MsbBitReader& in) {
  if (in.read(32) != 0x664c6143) fail(in, "this is not FLAC");
  bool is_last = in.read(1) == 1;
  if (in.read(7) != 0 || in.read(24) != 34) fail(in, "the stream's description is missing");
  in.skip(16 + 16 + 24 + 24 + 20);  // the sizes of blocks and frames, and the sample rate
  const Stream stream{in.read(3) + 1, static_cast<unsigned>(in.read(5) + 1), in.read(36)};
  in.skip(128);  // an MD5 sum; each frame has a checksum of its own
  while (!is_last) {
    is_last = in.read(1) == 1;
    in.skip(7);
    in.skip(8 * in.read(24));
  }
  return stream;
}

// It is laid out as UTF-8 is, but has up to 36 bits and no gap for surrogates.
std::uint64_t read_frame_number(MsbBitReader& in) {
  static const codomata::IntegerCoder unary(codomata::unary());
  const std::uint64_t bytes = in.read(unary) - 1;
  if (bytes == 1 || bytes > 7) fail(in, "the frame's number is malformed");
  std::uint64_t number = in.read(static_cast<unsigned>(7 - bytes));
  for (std::uint64_t at = 1; at < bytes; ++at) {
    if (in.read(2) != 2) fail(in, "the frame's number is malformed");
    number = 64 * number + in.read(6);
  }
  return number;
}

enum Stereo { left_and_side = 8, side_and_right, middle_and_side };

struct Frame {
  std::size_t size;
  std::uint64_t layout;  // the channels less one, or Stereo
};

Frame read_frame_header(MsbBitReader& in, const Stream& stream) {
  if (in.read(15) != 0x7ffc) fail(in, "a frame should begin here");
  const bool counts_samples = in.read(1) == 1;
  const std::uint64_t size_code = in.read(4);
  const std::uint64_t rate_code = in.read(4);
  Frame frame{0, in.read(4)};
  const unsigned depth = std::array{stream.depth, 8U, 12U, 0U, 16U, 20U, 24U, 32U}.at(in.read(3));
  const std::uint64_t channels = frame.layout < left_and_side ? frame.layout + 1 : 2;
  if (in.read(1) != 0 || size_code == 0 || rate_code == 15 || frame.layout > middle_and_side)
    fail(in, "the frame's header is not valid");
  if (channels != stream.channels || depth != stream.depth) fail(in, "the frame does not fit the stream");
  if (read_frame_number(in) != (counts_samples ? stream.samples_read : stream.frames_read))
    fail(in, "a frame is missing");
  if (size_code == 1) frame.size = 192;
  if (size_code >= 2 && size_code <= 5) frame.size = std::size_t{144} << size_code;
  if (size_code == 6 || size_code == 7) frame.size = in.read(size_code == 6 ? 8 : 16) + 1;
  if (size_code >= 8) frame.size = std::size_t{1} << size_code;
  if (rate_code >= 12) in.skip(rate_code == 12 ? 8 : 16);
  return frame;
}

void restore_stereo(std::uint64_t layout, Samples& left, Samples& right) {
  for (std::size_t at = 0; at < left.size(); ++at) {
    if (layout == middle_and_side) left[at] += (right[at] + 1) >> 1;
    if (layout == side_and_right) left[at] += right[at];
    if (layout != side_and_right) right[at] = left[at] - right[at];
  }
}

std::vector<Samples> read_frame(MsbBitReader& in, std::string_view file, const Stream& stream) {
  const std::size_t start = in.position() / 8;
  const auto so_far = [&] { return file.substr(start, in.position() / 8 - start); };
  const Frame frame = read_frame_header(in, stream);
  if (const auto crc = crc_of<std::uint8_t, 0x07>(so_far()); in.read(8) != crc)
    fail(in, "the frame's header is damaged");
  std::vector<Samples> channels;
  for (std::size_t channel = 0; channel < stream.channels; ++channel) {
    const bool is_side = frame.layout >= left_and_side && channel == (frame.layout == side_and_right ? 0 : 1);
    channels.push_back(read_subframe(in, frame.size, stream.depth + (is_side ? 1 : 0)));
  }
  in.align();
  if (const auto crc = crc_of<std::uint16_t, 0x8005>(so_far()); in.read(16) != crc)
    fail(in, "the frame is damaged");
  if (frame.layout >= left_and_side) restore_stereo(frame.layout, channels[0], channels[1]);
  return channels;
}

void decode_flac(std::string_view file, std::ostream& output) {
  MsbBitReader in(file);
  Stream stream = read_metadata(in);
  const unsigned width = (stream.depth + 7) / 8 * 8;
  std::vector<std::uint8_t> memory(1 << 16);
  codomata::ByteSink sink = codomata::byte_sink(output);
  codomata::LsbBitWriter out(memory, sink);
  while (!in.at_end()) {
    const std::vector<Samples> channels = read_frame(in, file, stream);
    for (std::size_t at = 0; at < channels[0].size(); ++at) {
      for (const Samples& channel : channels) out.write(channel[at], width);
    }
    out.finish();
    ++stream.frames_read;
    stream.samples_read += channels[0].size();
  }
  if (stream.length != 0 && stream.samples_read != stream.length)
    fail(in, "the stream does not have the length that it states");
}

}  // namespace

int main() try {
  std::ios::sync_with_stdio(false);
  decode_flac(std::string(std::istreambuf_iterator<char>(std::cin), {}), std::cout);
  return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "flac: " << error.what() << '\n';
  return 1;
}
