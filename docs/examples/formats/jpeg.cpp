// Prints the quantized DCT coefficients of a baseline JPEG file (ITU-T T.81) from standard input. Each
// component has a line `component ID: COLUMNS x ROWS blocks`, and then a line for each block, row by row.
// That has the 64 coefficients in their natural order, as libjpeg has them.
#include <iostream>
#include <iterator>
#include <numeric>

#include <codomata/codomata.hpp>

namespace {

using codomata::InputError, codomata::MsbBitReader, codomata::PrefixCoder;
using Block = std::array<std::int16_t, 64>;

enum Marker {
  baseline_frame = 0xc0,
  extended_frame = 0xc1,
  huffman_tables = 0xc4,
  last_frame = 0xcf,
  first_restart = 0xd0,
  start_of_image = 0xd8,
  end_of_image = 0xd9,
  start_of_scan = 0xda,
  restart_interval = 0xdd,
};

constexpr std::size_t divided_up(std::size_t size, std::size_t unit) { return (size + unit - 1) / unit; }

// The natural place of each coefficient, which are sent along the diagonals, up and down in turn.
constexpr auto zigzag = [] {
  std::array<std::uint8_t, 64> places{};
  std::size_t next = 0;
  for (int diagonal = 0; diagonal < 15; ++diagonal) {
    for (int step = std::max(diagonal - 7, 0); step <= std::min(diagonal, 7); ++step) {
      const int row = diagonal % 2 == 1 ? step : diagonal - step;
      places.at(next++) = static_cast<std::uint8_t>(8 * row + diagonal - row);
    }
  }
  return places;
}();

struct Component {
  std::uint64_t id;
  std::size_t across;  // its blocks in one unit of an interleaved scan
  std::size_t down;
  std::size_t columns = 0;  // its blocks that the picture covers
  std::size_t rows = 0;
  std::vector<Block> blocks{};
  const PrefixCoder* dc = nullptr;
  const PrefixCoder* ac = nullptr;
  std::int16_t last_dc = 0;
};

// A number of `size` bits stands for a value of that many binary digits. The lower half are the negative
// ones.
int value_of(std::uint64_t bits, unsigned size) {
  const int greatest = (1 << size) - 1;
  const auto number = static_cast<int>(bits);
  return number - (2 * number <= greatest ? 1 : 0) * greatest;
}

void read_block(MsbBitReader& shared, Component& component, Block& block) {
  MsbBitReader in = shared;  // a local reader stays in registers
  const unsigned dc_size = in.read(*component.dc);
  if (dc_size > 15) throw InputError("a DC coefficient is too large");
  block[0] = component.last_dc =
      static_cast<std::int16_t>(component.last_dc + value_of(in.read(dc_size), dc_size));
  for (std::size_t at = 1; at < block.size(); ++at) {
    const unsigned symbol = in.read(*component.ac);
    const unsigned zeros = symbol / 16;
    const unsigned size = symbol % 16;
    if (size == 0 && zeros < 15) break;
    at += zeros;
    if (at >= block.size()) throw InputError("a run of zeros leaves its block");
    block[zigzag[at]] = static_cast<std::int16_t>(value_of(in.read(size), size));
  }
  shared = in;
}

class JpegReader {
 public:
  explicit JpegReader(std::string_view file) : file_(file) {}

  std::vector<Component> read() && {
    try {
      if (next_marker() != start_of_image) throw InputError("this is not JPEG");
      for (int marker = next_marker(); marker != end_of_image; marker = next_marker()) read_segment(marker);
      if (components_.empty() || std::ranges::count(components_, nullptr, &Component::dc) > 0)
        throw InputError("a scan is missing");
    } catch (const InputError& error) {
      throw codomata::DataError("byte", part_, std::string("in the part that begins here, ") + error.what());
    }
    return std::move(components_);
  }

 private:
  std::uint8_t next_byte() {
    if (next_ == file_.size()) throw InputError("the file ends too soon");
    return static_cast<std::uint8_t>(file_[next_++]);
  }

  int next_marker() {
    part_ = next_;
    if (next_byte() != 0xff) throw InputError("a marker is missing");
    int marker = next_byte();
    while (marker == 0xff) marker = next_byte();
    return marker;
  }

  void read_segment(int marker) {
    std::size_t size = next_byte();
    size = 256 * size + next_byte();
    if (size < 2 || size - 2 > file_.size() - next_) throw InputError("the segment's size is wrong");
    MsbBitReader in(file_.substr(std::exchange(next_, next_ + size - 2), size - 2));
    if (marker == huffman_tables) return read_tables(in);
    if (marker == baseline_frame || marker == extended_frame) return read_frame(in);
    if (marker > baseline_frame && marker <= last_frame) throw InputError("the file is not baseline JPEG");
    if (marker == restart_interval) interval_ = in.read(16);
    if (marker == start_of_scan) read_scan(in);
  }

  void read_tables(MsbBitReader& in) {
    while (!in.at_end()) {
      PrefixCoder& table = table_at(in, in.read(4));
      std::array<std::uint8_t, 16> counts{};
      in.read_bytes(counts);
      std::vector<std::uint8_t> symbols(std::accumulate(counts.begin(), counts.end(), std::size_t{0}));
      in.read_bytes(symbols);
      table = PrefixCoder::from_counts(counts, symbols, codomata::Incomplete::allowed);
    }
  }

  PrefixCoder& table_at(MsbBitReader& in, std::uint64_t kind) {
    const std::uint64_t number = in.read(4);
    if (kind >= tables_.size() || number >= tables_[0].size()) throw InputError("there is no such table");
    return tables_[kind][number];
  }

  void read_frame(MsbBitReader& in) {
    if (!components_.empty() || in.read(8) != 8) throw InputError("the file is not baseline JPEG");
    const std::size_t height = in.read(16);
    const std::size_t width = in.read(16);
    std::size_t across = 1;
    std::size_t down = 1;
    for (std::uint64_t count = in.read(8); count > 0; --count) {
      const Component& added = components_.emplace_back(Component{in.read(8), in.read(4), in.read(4)});
      in.skip(8);  // its table of quantizers
      if (added.across - 1 > 3 || added.down - 1 > 3) throw InputError("a sampling factor is not 1 to 4");
      across = std::max(across, added.across);
      down = std::max(down, added.down);
    }
    unit_columns_ = divided_up(width, 8 * across);
    unit_rows_ = divided_up(height, 8 * down);
    std::size_t blocks = 0;
    for (Component& component : components_) {
      component.columns = divided_up(width * component.across, 8 * across);
      component.rows = divided_up(height * component.down, 8 * down);
      blocks += component.columns * component.rows;
    }
    // A block takes two bits at least, so a small file cannot make us fill the memory.
    if (blocks == 0 || blocks > 4 * file_.size())
      throw InputError("the picture's size does not fit the file");
    for (Component& component : components_) component.blocks.resize(component.columns * component.rows);
  }

  // The coded bytes up to the next marker. A zero follows each 0xff among them, and is dropped.
  MsbBitReader next_interval() {
    part_ = next_;
    unstuffed_.clear();
    for (;;) {
      const std::size_t mark = std::min(file_.find('\xff', next_), file_.size());
      unstuffed_ += file_.substr(next_, mark - next_);
      next_ = mark;
      if (mark + 1 >= file_.size() || file_[mark + 1] != 0) return MsbBitReader(unstuffed_);
      unstuffed_ += '\xff';
      next_ += 2;
    }
  }

  std::vector<Component*> read_scan_header(MsbBitReader& in) {
    std::vector<Component*> scanned(in.read(8));
    for (Component*& component : scanned) {
      const auto found = std::ranges::find(components_, in.read(8), &Component::id);
      if (found == components_.end() || found->dc != nullptr)
        throw InputError("the scan has a wrong component");
      component = &*found;
      component->dc = &table_at(in, 0);
      component->ac = &table_at(in, 1);
    }
    if (scanned.empty() || in.read(8) != 0 || in.read(8) != 63 || in.read(8) != 0)
      throw InputError("the scan is not baseline");
    return scanned;
  }

  // A unit has some blocks of each component, and may reach past the picture's edge. In a scan of one
  // component it is one block.
  static void read_unit(MsbBitReader& in, std::span<Component* const> scanned, std::size_t unit_row,
                        std::size_t unit_column) {
    for (Component* const component : scanned) {
      const std::size_t down = scanned.size() > 1 ? component->down : 1;
      const std::size_t across = scanned.size() > 1 ? component->across : 1;
      for (std::size_t row = unit_row * down; row < (unit_row + 1) * down; ++row) {
        for (std::size_t column = unit_column * across; column < (unit_column + 1) * across; ++column) {
          Block beyond;
          const bool is_inside = row < component->rows && column < component->columns;
          read_block(in, *component,
                     is_inside ? component->blocks[row * component->columns + column] : beyond);
        }
      }
    }
  }

  void read_scan(MsbBitReader& header) {
    const std::vector<Component*> scanned = read_scan_header(header);
    const std::size_t columns = scanned.size() > 1 ? unit_columns_ : scanned[0]->columns;
    const std::size_t units = columns * (scanned.size() > 1 ? unit_rows_ : scanned[0]->rows);
    const std::size_t interval = interval_ > 0 ? interval_ : units;
    for (std::size_t first = 0; first < units; first += interval) {
      if (first > 0 && next_marker() != first_restart + static_cast<int>((first / interval - 1) % 8))
        throw InputError("a restart marker is missing");
      for (Component* const component : scanned) component->last_dc = 0;
      MsbBitReader in = next_interval();
      for (std::size_t unit = first; unit < std::min(first + interval, units); ++unit)
        read_unit(in, scanned, unit / columns, unit % columns);
      in.align();
      if (!in.at_end()) throw InputError("bytes are left over after the last block");
    }
  }

  std::string_view file_;
  std::size_t next_ = 0;
  std::size_t part_ = 0;  // where the segment or the interval that is being read begins
  std::array<std::array<PrefixCoder, 4>, 2> tables_;  // for DC and for AC
  std::vector<Component> components_;
  std::size_t unit_columns_ = 0;
  std::size_t unit_rows_ = 0;
  std::size_t interval_ = 0;  // the units between restarts, or 0
  std::string unstuffed_;
};

void print_coefficients(const std::vector<Component>& components, std::ostream& out) {
  for (const Component& component : components) {
    out << "component " << component.id << ": " << component.columns << " x " << component.rows
        << " blocks\n";
    for (const Block& block : component.blocks) {
      for (std::size_t at = 0; at < block.size(); ++at)
        out << block[at] << (at + 1 < block.size() ? ' ' : '\n');
    }
  }
}

}  // namespace

int main() try {
  std::ios::sync_with_stdio(false);
  const std::string file(std::istreambuf_iterator<char>(std::cin), {});
  print_coefficients(JpegReader(file).read(), std::cout);
  return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "jpeg: " << error.what() << '\n';
  return 1;
}
